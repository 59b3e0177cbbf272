name: {zh: 墙体饰面, en: Wall finishes}
aliases: [饰面, 饰面工程]
division: {zh: 建筑装饰装修, en: Finishes}
sub_item: {zh: 墙体饰面, en: Wall finishes}
rests_on: [plaster, masonry, wall_panel]

# Most of 8.5 hangs on a circumstance, and is required once the flag for it is set.
facts:
  cold_zone_exterior: {name: {zh: 严寒或寒冷地区的外墙, en: Outer wall in a cold zone}, type: flag}
  impermeable_tiles: {name: {zh: 采用非透气面砖, en: Impermeable tiles}, type: flag}
  wet_room: {name: {zh: 卫生间或淋浴间, en: Bathroom or shower}, type: flag}
  winter: {name: {zh: 冬期施工, en: Winter work}, type: flag}

items:
  breathable_finish:
    like: extra_check
    name: {zh: 饰面防水透气, en: Waterproof and breathable finish}
    clause: 8.5.1
    covers: [3.2.13]
    class: general
    required_when: {cold_zone_exterior: true}
    waivable: false
    method: {zh: 观察，查质量证明文件, en: "Look, and read the product's documents"}
    requirement: {zh: 外墙饰面和涂料防水且透气, en: The outer finish and its paint shed water and let vapour out}

  vapour_flow:
    like: test_result
    name: {zh: 涂料饰面水蒸气湿流密度, en: Vapour flow through the paint}
    aliases: [水蒸气湿流密度]
    clause: 8.5.1
    class: advisory
    supplementary: true
    waivable: true
    unit: g/(m²·h)
    range: [0, 200]
    limit: {min: 1.3}

  tile_vent_spacing:
    like: extra_length
    name: {zh: 面砖排湿孔水平间距, en: Spacing of vents in tiling}
    aliases: [排湿孔间距]
    clause: 8.5.1
    class: general
    required_when: {cold_zone_exterior: true, impermeable_tiles: true}
    waivable: false
    range: [20, 50000]
    limit: {max: 800}

  wet_room_waterproofing:
    like: extra_check
    name: {zh: 卫生间、淋浴间墙体防水, en: Waterproofing of wet rooms}
    clause: 8.5.2
    class: dominant
    required_when: {wet_room: true}
    waivable: false
    requirement: {zh: 整片墙均做防水, en: The whole wall is waterproofed}

  thin_finish:
    like: extra_check
    name: {zh: 板材薄抹灰饰面, en: Thin finish on panels}
    clause: 8.5.3
    class: advisory
    requirement: {zh: 板底和墙板内面用薄抹灰, en: Soffits and the inner faces of wall panels take thin plaster}

  winter_protection:
    like: extra_check
    name: {zh: 冬期保温防冻, en: Winter protection}
    clause: 8.5.4
    class: general
    required_when: {winter: true}
    waivable: false
    requirement: {zh: 有保温措施，操作场所防寒防冻, en: "The work is kept warm, and the workplace from frost"}

  air_temperature:
    like: test_result
    name: {zh: 环境温度, en: Air temperature}
    clause: 8.5.4
    unit: °C
    range: [-60, 60]
    method: {zh: 用温度计测量, en: Thermometer}
    limit: {min: 5}

  junction_mesh:
    like: check
    name: {zh: 不同材料交界处加强层, en: Mesh where materials meet}
    clause: 8.5.5
    class: general
    waivable: true
    requirement:
      zh: 装修前已用聚合物水泥正交粘贴耐碱玻纤网格布
      en: Crossed alkali-proof mesh is bedded in polymer cement before finishing

  flexible_finish:
    like: extra_check
    name: {zh: 单一材料墙体饰面, en: Finish of a single-material wall}
    clause: 4.3.4
    class: general
    requirement: {zh: 柔性、防水、透气，或有透气构造, en: "Flexible, waterproof and breathable, or vented"}

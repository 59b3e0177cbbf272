name: {zh: 墙体饰面, en: Wall finishes}
aliases: [饰面, 饰面工程]
division: {zh: 建筑装饰装修, en: Finishes}
sub_item: {zh: 墙面饰面, en: Wall finishes}
rests_on: [plaster, masonry]

# Most of 6.5 holds only for some walls or seasons, and is required once its flag is set.
facts:
  cold_zone_exterior: {name: {zh: 严寒或寒冷地区的外墙, en: Outer wall in a cold zone}, type: flag}
  impermeable_tiles: {name: {zh: 采用非透气面砖, en: Impermeable tiles}, type: flag}
  wet_room: {name: {zh: 卫生间或淋浴间, en: Bathroom or shower}, type: flag}
  winter: {name: {zh: 冬期施工, en: Winter work}, type: flag}
  mixed_backing: {name: {zh: 同一表面有其他材料, en: Other materials in the same surface}, type: boolean}

items:
  breathable_finish:
    like: paperwork
    name: {zh: 外墙饰面防水透气, en: Waterproof and breathable exterior finish}
    clause: 6.5.1
    covers: [3.2.12, 4.2.7]
    required_when: {cold_zone_exterior: true}
    requirement:
      zh: 外墙饰面既防水又透气；单一材料墙体的饰面还应有柔性，或另做透气构造
      en: It sheds water and lets vapour out; on a wall of blocks alone it is also flexible, or is vented

  vapour_flow:
    like: test_result
    name: {zh: 外墙涂料系统水蒸气湿流密度, en: Vapour flow of the exterior coating}
    aliases: [水蒸气湿流密度]
    clause: 6.5.1
    class: advisory
    supplementary: true
    waivable: true
    unit: g/(m²·h)
    range: [0, 100]
    limit: {min: 1.3}

  tile_vent_spacing:
    like: dimension
    name: {zh: 非透气面砖排湿孔水平间距, en: Spacing of vents in impermeable tiling}
    aliases: [排湿孔间距]
    clause: 6.5.1
    class: general
    supplementary: true
    required_when: {cold_zone_exterior: true, impermeable_tiles: true}
    range: [20, 50000]
    limit: {max: 800}

  wet_room_waterproofing:
    like: workmanship
    name: {zh: 卫生间和淋浴间墙体防水, en: Waterproofing of bathrooms}
    clause: 6.5.2
    required_when: {wet_room: true}
    requirement: {zh: 整片墙都做了防水, en: The whole wall is waterproofed}

  winter_protection:
    like: workmanship
    name: {zh: 冬期保温防冻, en: Protection in winter}
    clause: 6.5.3
    required_when: {winter: true}
    requirement: {zh: 有保温措施，作业场所能防寒、防冻, en: The work is kept warm and the workplace free of frost}

  air_temperature:
    like: dimension
    name: {zh: 环境温度, en: Air temperature}
    aliases: [冬期施工环境温度]
    clause: 6.5.3
    class: dominant
    unit: °C
    range: [-50, 60]
    method: {zh: 用温度计测量, en: Thermometer}
    limit: {min: 5}

  junction_mesh:
    like: essential
    name: {zh: 不同材料交界处加强层, en: Reinforcement where materials meet}
    clause: 6.5.4
    supplementary: false
    applies: {mixed_backing: true}
    requirement:
      zh: 装修前已用聚合物水泥正交粘贴耐碱玻纤网格布
      en: Alkali-resistant glass mesh was bedded crosswise in polymer cement before finishing

  frame_sealing:
    like: workmanship
    name: {zh: 外门窗和幕墙接缝密封, en: Seals at exterior frames and curtain walls}
    clause: 4.2.9
    waivable: true
    requirement:
      zh: 框、附框与洞口之间已密封；幕墙周边接缝有保温并用耐候胶密封
      en: Frames and subframes are sealed; the edges of curtain walls are insulated and weather-sealed

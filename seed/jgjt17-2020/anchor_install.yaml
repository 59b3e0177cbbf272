name: {zh: 锚栓安装, en: Anchor installation}
aliases: [后锚固, 墙体后锚固, 后锚固施工]
division: {zh: 主体结构（砌体结构）, en: Main structure (masonry)}
sub_item: {zh: 墙体后锚固, en: Post-installed anchors}
capacity: quantity
rests_on: [masonry, wall_panel]

facts:
  anchor_type: {like: anchor_type}
  anchor_size: {like: anchor_size, per_reading: true}
  substrate: {like: substrate, per_reading: true}
  quantity: {name: {zh: 锚栓数量, en: Number of anchors}, aliases: [数量], type: count, range: [1, 1000000]}
  cure_h:
    name: {zh: 产品规定的固化时间, en: Curing time set by the maker}
    aliases: [固化时间]
    type: number
    unit: h
    range: [0.01, 1000]
    per_reading: true
  min_temperature_c:
    name: {zh: 产品规定的最低基材温度, en: Lowest wall temperature set by the maker}
    type: number
    unit: °C
    range: [-40, 50]
    optional: true
    per_reading: true

sample:
  clause: 8.8.11
  basis: interpreted
  note:
    zh: 安装检查未规定抽样数量，沿用拉拔检验的
    en: No sample is given for installation, so that of the pull test is used
  rows: {share: 5%, of: quantity, at_least: 5}

events:
  anchor_set: {name: {zh: 锚栓植入, en: Setting the anchors}, timed: true}
  anchor_loaded: {name: {zh: 锚栓加载, en: Loading the anchors}, timed: true}

tables:
  design_capacity_kn: {like: design_capacity_kn}
  plate_hole_mm:
    name: {zh: 锚板孔径允许值, en: Largest plate hole}
    unit: mm
    clause: 8.8.9
    basis: printed
    by: anchor_size
    values: {M6: 7, M8: 9, M10: 12, M12: 14, M14: 16, M16: 18, M18: 20, M20: 22, M22: 24, M24: 26, M27: 30, M30: 33}
  plate_gap_mm:
    name: {zh: 最大间隙允许值, en: Largest gap}
    unit: mm
    clause: 8.8.9
    basis: printed
    by: anchor_size
    values: {M6: 1, M8: 1, M10: 2, M12: 2, M14: 2, M16: 2, M18: 2, M20: 2, M22: 2, M24: 2, M27: 3, M30: 3}
  embedment_mm:
    name: {zh: 附录 F 的有效锚固深度, en: Effective depth in appendix F}
    unit: mm
    clause: "F.0.1-1, F.0.2-1, F.0.3-1"
    basis: printed
    by: [anchor_type, anchor_size]
    values:
      nylon: {M8: 50, M10: 55, M14: 75}
      mechanical: {M6: 70, M8: 70, M10: 70}
      bonded: {M8: 80, M10: 90, M12: 110}
  drilled_depth_mm:
    name: {zh: 附录 F 的钻孔深度, en: Hole depth in appendix F}
    unit: mm
    clause: "F.0.1-1, F.0.2-1, F.0.3-1"
    basis: printed
    by: [anchor_type, anchor_size]
    values:
      nylon: {M8: 60, M10: 65, M14: 90}
      mechanical: {M6: 95, M8: 95, M10: 95}
      bonded: {M8: 80, M10: 90, M12: 110}
  bit_mm:
    name: {zh: 附录 F 的钻头直径, en: Drill bit in appendix F}
    unit: mm
    clause: "F.0.1-1, F.0.2-1"
    basis: printed
    by: [anchor_type, anchor_size]
    values:
      nylon: {M8: 8, M10: 10, M14: 14}
      mechanical: {M6: 10, M8: 10, M10: 10}
  screw_mm:
    name: {zh: 附录 F 的螺钉、螺杆直径, en: Screw or rod in appendix F}
    unit: mm
    clause: "F.0.1-1, F.0.3-1"
    basis: printed
    by: [anchor_type, anchor_size]
    values:
      nylon: {M8: 5, M10: 7, M14: 10}
      bonded: {M8: 8, M10: 10, M12: 12}

items:
  maker_dimensions:
    like: check
    name: {zh: 孔径、孔深、间距和边距, en: "Hole size, spacing and edge distance"}
    aliases: [间距和边距, 钻孔尺寸]
    clause: 8.8.4
    class: dominant
    sampled: true
    method: {zh: 对照说明书尺量, en: Measure against the maker's instructions}
    requirement: {zh: 符合产品说明书, en: As the maker states}

  wall_temperature:
    name: {zh: 墙体表面温度, en: Wall temperature}
    aliases: [基材温度]
    clause: 8.8.6
    basis: printed
    type: number
    class: dominant
    applies: {anchor_type: bonded}
    unit: °C
    range: [-50, 90]
    method: {zh: 用表面温度计测量, en: Surface thermometer}
    limit:
      - {when: {min_temperature_c: {given: true}}, min: min_temperature_c}
      - {min: 15}

  adhesive_cure:
    like: wait
    name: {zh: 锚固胶静置固化时间, en: Curing of adhesive}
    aliases: [静置固化时间, 锚固胶固化]
    clause: 8.8.7
    class: dominant
    applies: {anchor_type: bonded}
    unit: h
    clock: {start: anchor_set, end: anchor_loaded}
    limit: {min: cure_h}

  weld_distance:
    like: length
    name: {zh: 后焊部位至基材表面距离, en: Distance of a later weld from the wall}
    aliases: [施焊距离]
    clause: 8.8.8
    class: dominant
    waivable: true
    applies: {anchor_type: [nylon, bonded]}
    limit: {min: [15 * anchor_size, 200]}

  service_load:
    name: {zh: 单个锚栓荷载, en: Load on one anchor}
    aliases: [使用荷载]
    clause: 8.8.1
    basis: printed
    type: number
    class: dominant
    waivable: true
    unit: kN
    range: [0, 200]
    method: {zh: 查设计文件或按悬挂物计算, en: "Read the design, or work it out from what hangs there"}
    limit: {max: 0.6 * design_capacity_kn}

  embedment:
    like: length
    name: {zh: 有效锚固深度, en: Effective embedment}
    aliases: [锚固深度]
    clause: F.0.1, F.0.2, F.0.3
    table: F.0.1-1, F.0.2-1, F.0.3-1
    class: advisory
    range: [0, 1000]
    limit: {min: embedment_mm}

  no_serious_defect: {like: no_serious_defect}

  # Table 8.8.9
  plate_hole:
    like: length
    name: {zh: 锚板孔径, en: Hole in the plate}
    aliases: [锚固板孔径]
    clause: 8.8.9
    table: 8.8.9
    class: general
    waivable: true
    range: [1, 200]
    method: {zh: 用卡尺检查, en: Calipers}
    limit: {max: plate_hole_mm}

  plate_gap:
    like: length
    name: {zh: 锚板孔间隙, en: Gap between anchor and plate}
    aliases: [最大间隙]
    clause: 8.8.9
    table: 8.8.9
    class: general
    waivable: true
    range: [0, 100]
    method: {zh: 用卡尺检查, en: Calipers}
    limit: {max: plate_gap_mm}

  # Table 8.8.10
  hole_depth:
    like: tolerance
    name: {zh: 钻孔深度, en: Hole depth}
    aliases: [深度, 孔深, 钻孔深度偏差]
    clause: 8.8.10
    table: 8.8.10
    basis: interpreted
    note: {zh: 表中只印“+5.0”，按不允许负偏差理解, en: "The table prints only “+5.0”, read as allowing no shallow hole"}
    method: {zh: 用深度尺检查, en: Depth gauge}
    limit: {min: 0, max: 5}

  hole_plumb:
    like: tolerance
    name: {zh: 钻孔垂直度, en: Squareness of the hole}
    aliases: [垂直度]
    clause: 8.8.10
    table: 8.8.10
    unit: "%"
    range: [-100, 100]
    under_one: true
    method: {zh: 插入直杆，用角尺检查, en: A rod in the hole and a square}
    limit: {within: 2.0}

  hole_position:
    like: tolerance
    name: {zh: 钻孔位置, en: Hole position}
    aliases: [位置, 孔位, 孔位偏差]
    clause: 8.8.10
    table: 8.8.10
    limit: {within: 5}

  # Supplementary: the anchors
  anchor_materials:
    like: extra_check
    name: {zh: 锚固胶和尼龙材质, en: Adhesive and nylon}
    clause: 3.2.19
    class: dominant
    waivable: false
    applies: {anchor_type: [nylon, bonded]}
    method: {zh: 查质量证明文件, en: Read the product's documents}
    requirement:
      zh: 锚固胶符合 JG/T 340；尼龙件为原生聚酰胺
      en: Adhesive meets JG/T 340; nylon parts are virgin polyamide, never recycled

  anchor_steel:
    like: extra_check
    name: {zh: 锚栓钢材性能, en: Steel of anchors}
    clause: 3.2.20
    class: dominant
    applies: {anchor_type: [mechanical, bonded]}
    method: {zh: 查质量证明文件, en: Read the product's documents}
    requirement:
      zh: 碳素钢、合金钢的力学性能达到表 3.2.20 中的相应等级
      en: Carbon or alloy steel reaches its class in table 3.2.20

  corrosion_protection:
    like: extra_check
    name: {zh: 锚栓防腐, en: Corrosion protection}
    clause: 3.2.21
    class: dominant
    method: {zh: 查质量证明文件, en: Read the product's documents}
    requirement:
      zh: 高于被连接件；室外、潮湿、海边或酸碱环境用不锈钢，含氯环境用高抗腐不锈钢
      en: Better than that of the fixture; stainless if outdoors, damp, coastal, acid or alkaline,
        and highly resistant stainless in chlorides

  electroplated_zinc:
    like: test_result
    name: {zh: 电镀锌层厚度, en: Electroplated zinc}
    clause: 3.2.21
    supplementary: true
    waivable: true
    applies: {anchor_type: mechanical}
    unit: μm
    range: [0, 1000]
    limit: {mean: {min: 5}}

  hot_dip_zinc:
    like: test_result
    name: {zh: 热浸镀锌层厚度, en: Hot-dip zinc}
    clause: 3.2.21
    supplementary: true
    waivable: true
    applies: {anchor_type: mechanical}
    unit: μm
    range: [0, 1000]
    limit: {mean: {min: 45}}

  fire_rating:
    like: extra_check
    name: {zh: 锚栓防火, en: Fire rating}
    clause: 3.2.22
    class: dominant
    applies: {anchor_type: [mechanical, bonded]}
    method: {zh: 查质量证明文件, en: Read the product's documents}
    requirement:
      zh: 不低于被连接结构，报告载有各耐火时限的承载力
      en: No lower than the structure's, with tested capacities for each fire period

  # Supplementary: setting them
  wall_capacity:
    like: extra_check
    name: {zh: 墙体承载力验算, en: Check of the wall's capacity}
    clause: 8.8.2
    class: dominant
    method: {zh: 查计算书, en: Read the calculation}
    requirement: {zh: 已按墙体支承条件验算, en: Calculated for the way that the wall is supported}

  wall_surface:
    like: extra_check
    name: {zh: 锚固区墙面, en: Wall at the anchors}
    clause: 8.8.3
    class: dominant
    waivable: false
    requirement:
      zh: 抹灰、饰面和污物已清除，墙面坚实平整，缺陷已修补
      en: Stripped of plaster, finishes and dirt; firm, flat and repaired

  central_position:
    like: extra_check
    name: {zh: 锚固件居中, en: Central in the wall}
    clause: 8.8.4
    class: advisory
    requirement: {zh: 锚固件设在墙体中间位置, en: Anchors are in the middle of the wall}

  hole_cleaning:
    like: extra_check
    name: {zh: 清孔, en: Cleaning of holes}
    clause: 8.8.5
    class: dominant
    waivable: false
    requirement:
      zh: 粉尘已吹净或吸净，暂不安装的孔已封口，附近废孔已填实
      en: Blown or sucked clean, plugged until used, and disused holes nearby filled

  bonded_hole:
    like: extra_check
    name: {zh: 胶粘型锚栓成孔和天气, en: Holes and weather for bonding}
    clause: 8.8.6
    class: dominant
    waivable: false
    applies: {anchor_type: bonded}
    requirement:
      zh: 倒锥形孔，孔壁干燥；未在大风、雨雪中露天施工
      en: Dry and undercut to a cone; no outdoor work in high wind, rain or snow

  bonded_setting:
    like: extra_check
    name: {zh: 胶粘型锚栓植入, en: Setting of bonded anchors}
    clause: 8.8.7
    class: dominant
    waivable: false
    applies: {anchor_type: bonded}
    requirement:
      zh: 胶管用配套工具、双组分胶单向旋入，到深即停，随即校正、间隙均匀
      en: Driven to depth with the maker's tool, or turned one way into two-part adhesive, then centred at once

  welding:
    like: extra_check
    name: {zh: 锚板焊接, en: Welding of plates}
    clause: 8.8.8
    class: dominant
    applies: {anchor_type: [nylon, bonded]}
    requirement:
      zh: 先焊后装；后焊时断续施焊，并用冰水湿巾包裹锚栓根部
      en: Done before setting, or else in short runs with ice-wet cloths round the anchor

  drilled_depth:
    like: extra_length
    name: {zh: 实际孔深, en: Depth drilled}
    clause: F.0.1, F.0.2, F.0.3
    table: F.0.1-1, F.0.2-1, F.0.3-1
    class: advisory
    range: [0, 1000]
    limit: {min: drilled_depth_mm}

  bit_diameter:
    like: extra_length
    name: {zh: 钻头直径, en: Drill bit}
    clause: F.0.1, F.0.2
    table: F.0.1-1, F.0.2-1
    class: advisory
    applies: {anchor_type: [nylon, mechanical]}
    range: [1, 100]
    method: {zh: 查标称规格, en: Read the nominal size}
    limit: {min: bit_mm, max: bit_mm}

  screw_diameter:
    like: extra_length
    name: {zh: 螺钉、螺杆直径, en: Screw or rod diameter}
    clause: F.0.1, F.0.3
    table: F.0.1-1, F.0.3-1
    class: advisory
    applies: {anchor_type: [nylon, bonded]}
    range: [1, 100]
    method: {zh: 查标称规格, en: Read the nominal size}
    limit: {min: screw_mm, max: screw_mm}

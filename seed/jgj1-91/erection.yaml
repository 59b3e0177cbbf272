name: {zh: 大板安装, en: Panel erection}
aliases: [安装, 构件安装, 大板吊装]
division: {zh: 主体结构（混凝土结构）, en: Main structure (concrete)}
sub_item: {zh: 装配式结构, en: Precast structure}
capacity: quantity
rests_on: [panel, joint]

facts:
  quantity: {like: quantity}
  storeys: {like: storeys}
  total_height_m: {like: total_height_m}
  panel: {like: panel, optional: true}
  grade: {like: noted_grade}
  winter: {like: winter}
  braced: {name: {zh: 已采取临时稳定措施, en: Storey below is braced}, type: flag}
  wall_thickness_mm: {like: wall_thickness_mm}
  intensity: {like: intensity}
  lower_height_m: {like: lower_height_m}

sample:
  clause: 9.3.13
  basis: interpreted
  note: {zh: 本规程未给出抽样数量，取 10% 且不少于 3 件, en: No sample is given; 10% and at least 3 is used}
  rows: {share: 10%, of: quantity, at_least: 3}

items:
  no_serious_defect: {like: no_serious_defect}

  foundation_level:
    like: tolerance_row
    name: {zh: 基础顶面标高, en: Level of the foundation top}
    aliases: [基础标高]
    clause: 9.3.13
    table: 9.3.13
    waivable: true
    method: {zh: 水准仪和钢尺检查, en: Level and steel tape}
    limit: {plus_minus: 10}

  storey_height:
    like: tolerance_row
    name: {zh: 楼层高度, en: Storey height}
    aliases: [层高]
    clause: 9.3.13
    table: 9.3.13
    method: {zh: 水准仪和钢尺检查, en: Level and steel tape}
    limit: {plus_minus: 5}

  axis_offset:
    like: tolerance_row
    name: {zh: 墙板轴线位移, en: Wall axis offset}
    aliases: [轴线位移, 轴线位置, 轴线偏移]
    clause: 9.3.13
    table: 9.3.13
    limit: {within: 3}

  plumb:
    like: tolerance_row
    name: {zh: 墙板垂直度, en: Wall plumb}
    aliases: [垂直度, 墙板垂直度（2 m直尺检查）]
    clause: 9.3.13
    table: 9.3.13
    method: {zh: 用 2 m 直尺检查, en: 2 m straightedge}
    limit: {within: 5}

  slab_bearing_deviation:
    like: tolerance_row
    name: {zh: 楼板搁置长度, en: Deviation of slab bearing}
    aliases: [搁置长度, 楼板搁置长度偏差]
    clause: 9.3.13
    table: 9.3.13
    limit: {plus_minus: 10}

  slab_step:
    like: tolerance_row
    name: {zh: 同一轴线相邻楼板高差, en: Step between slabs on one axis}
    aliases: [相邻楼板高差, 楼板高差]
    clause: 9.3.13
    table: 9.3.13
    limit: {within: 5}

  joint_width:
    like: tolerance_row
    name: {zh: 外墙板水平缝、竖缝宽度, en: Width of outer wall joints}
    aliases: [板缝宽度, 接缝宽度, 外墙板缝宽度]
    clause: 9.3.13
    table: 9.3.13
    limit: {min: -8, max: 5}

  gable_lean:
    like: tolerance_row
    name: {zh: 每层山墙内倾, en: Inward lean of the gable in a storey}
    aliases: [山墙内倾]
    clause: 9.3.13
    table: 9.3.13
    waivable: true
    method: {zh: 经纬仪或吊线检查, en: Theodolite or plumb line}
    limit: {within: 2}

  dowel_offset:
    like: tolerance_row
    name: {zh: 各楼层伸出插筋位置偏离, en: Offset of projecting dowels}
    aliases: [插筋位置偏离, 插筋位置]
    clause: 9.3.13
    table: 9.3.13
    limit: {within: 20}

  shaft_axis_offset:
    like: tolerance_row
    name: {zh: 电梯井壁板轴线位移, en: Lift shaft axis offset}
    aliases: [电梯井轴线位移]
    clause: 9.3.13
    table: 9.3.13
    waivable: true
    limit: {within: 3}

  shaft_plumb:
    like: tolerance_row
    name: {zh: 电梯井壁板墙板垂直度, en: Lift shaft panel plumb}
    aliases: [电梯井壁板垂直度, 电梯井垂直度]
    clause: 9.3.13
    table: 9.3.13
    waivable: true
    method: {zh: 经纬仪或吊线检查, en: Theodolite or plumb line}
    limit: {within: 3}

  shaft_plumb_total:
    like: tolerance_row
    name: {zh: 电梯井壁板全高垂直度, en: Lift shaft plumb over its height}
    aliases: [电梯井全高垂直度]
    clause: 9.3.13
    table: 9.3.13
    waivable: true
    sampled: false
    method: {zh: 经纬仪或吊线检查, en: Theodolite or plumb line}
    limit: {within: 10}

  plumb_total:
    like: tolerance_row
    name: {zh: 建筑物全高垂直度, en: Plumb over the building's height}
    aliases: [全高垂直度]
    clause: 9.3.13
    table: 9.3.13
    waivable: true
    sampled: false
    method: {zh: 经纬仪或吊线检查, en: Theodolite or plumb line}
    limit: {within: total_height_m * 1000 / 2000}

  building_height:
    like: tolerance_row
    name: {zh: 建筑物全楼高度, en: Overall height}
    aliases: [全楼高度]
    clause: 9.3.13
    table: 9.3.13
    basis: interpreted
    note:
      zh: 表中只写“多层”“高层”，按 1.0.3 条以 8 层为界
      en: The table says only multi-storey and high-rise; 1.0.3 divides them at 8 storeys
    waivable: true
    sampled: false
    method: {zh: 水准仪和钢尺检查, en: Level and steel tape}
    limit:
      - {when: {storeys: {max: 7}}, plus_minus: 40}
      - {when: {storeys: {min: 8}}, plus_minus: 60}

  shaft_clearance:
    name: {zh: 电梯井道内净空尺寸, en: Clear size of the lift shaft}
    aliases: [电梯井净空]
    clause: 9.3.13
    basis: printed
    type: deviation
    class: dominant
    waivable: true
    unit: mm
    range: [-1000, 1000]
    method: {zh: 尺量检查, en: Measure with a steel tape}
    limit: {min: 0}

  setting_out:
    name: {zh: 轴线放线偏差, en: Setting out of axes}
    aliases: [放线偏差, 轴线放线]
    clause: 9.3.3
    basis: printed
    type: deviation
    class: dominant
    unit: mm
    range: [-1000, 1000]
    method: {zh: 经纬仪和钢尺检查, en: Theodolite and steel tape}
    limit: {within: 2}

  bed_thickness:
    name: {zh: 砂浆缝厚度, en: Mortar bed thickness}
    aliases: [坐浆厚度]
    clause: 7.2.8
    basis: printed
    type: number
    class: general
    unit: mm
    range: [0, 500]
    method: {zh: 尺量检查, en: Measure with a steel rule}
    limit: {max: 20}

  sling_angle:
    name: {zh: 吊具绳与水平面夹角, en: Sling angle to the horizontal}
    aliases: [吊索夹角, 吊绳夹角]
    clause: 9.3.4
    basis: printed
    type: number
    class: advisory
    unit: °
    range: [0, 90]
    method: {zh: 角度尺量, en: Protractor}
    limit: {min: 60}

  panels_accepted:
    like: supplementary_check
    name: {zh: 构件已验收, en: Panels accepted}
    clause: 9.3.1
    class: dominant
    accepted: panel
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 型号、数量无误，质量合格
      en: The right types and numbers, and all have passed

  preparation:
    like: supplementary_check
    name: {zh: 安装前清理, en: Panels made ready}
    clause: 9.3.1
    class: general
    requirement:
      zh: 埋件、插筋和锚环已理直，浮浆已清除
      en: Inserts, dowels and loops are straight and free of laitance

  foundation_key_offset:
    name: {zh: 基础抗剪键槽及插筋位置偏移, en: Offset of foundation keys and dowels}
    clause: 9.3.1
    basis: printed
    type: deviation
    class: dominant
    supplementary: true
    waivable: true
    unit: mm
    range: [-1000, 1000]
    method: {zh: 尺量检查, en: Measure with a steel tape}
    limit: {within: 20}

  sequence:
    like: supplementary_check
    name: {zh: 安装顺序, en: Order of erection}
    clause: 9.3.2
    class: advisory
    requirement:
      zh: 按附录一逐层进行，由中间起，先内后外，逐间封闭
      en: Storey by storey from the middle, inner walls first, closing each room (appendix 1)

  control_lines:
    like: supplementary_check
    name: {zh: 抄平放线, en: Control lines and levels}
    clause: 9.3.3
    class: general
    requirement:
      zh: 四角有控制桩，纵横控制轴线和 1～2 个水准点齐全；各层均由底层引测，安装线已放全
      en: Corner pegs, an axis each way and one or two benchmarks, all carried up from the ground floor,
        with every line marked

  placing:
    like: supplementary_check
    name: {zh: 就位与调整, en: Placing and adjusting}
    clause: 9.3.4
    class: general
    requirement:
      zh: 起吊垂直平稳，偏差按附录二调整；墙顶已抄平并做灰饼；楼板就位后不撬动
      en: Lifted steadily and adjusted by appendix 2; wall tops are levelled with pads; no slab is levered once down

  bedding:
    like: supplementary_check
    name: {zh: 坐浆, en: Bedding}
    clause: 7.2.8
    class: dominant
    requirement:
      zh: 水平缝找平后坐浆密实均匀，销键处不铺砂浆
      en: Horizontal joints are levelled and fully bedded, with no mortar at the keys

  thick_bed:
    like: supplementary_check
    name: {zh: 厚垫层找平, en: Levelling a deep bed}
    clause: 9.3.4
    class: advisory
    waivable: true
    requirement: {zh: 局部厚于 30 mm 处用细石混凝土, en: Fine concrete wherever it is deeper than 30 mm}

  bed_mortar_grade:
    name: {zh: 坐浆砂浆强度等级, en: Grade of bedding mortar}
    clause: 7.2.8
    basis: printed
    type: number
    class: dominant
    supplementary: true
    unit: MPa
    range: [0, 60]
    method: {zh: 检查强度试验报告，填等级的数值, en: Read the test report and enter the number of the grade}
    limit:
      - {when: {winter: true}, min: 15}
      - {when: {winter: false}, min: 10}

  slab_bearing:
    like: supplementary_size
    name: {zh: 楼板最小搁置长度, en: Least slab bearing}
    clause: 7.2.7
    class: dominant
    range: [0, 350]
    limit:
      - {when: {wall_thickness_mm: {max: 140}}, min: 40}
      - {when: {wall_thickness_mm: {min: 160}, storeys: {min: 8}}, min: 50}
      - when: {wall_thickness_mm: {above: 140}}
        min: 50
        basis: interpreted
        note: {zh: 条文未涉及此墙厚和层数，取两值中的较大者, en: The clause omits this case; the larger figure is used}
      - {gap: {zh: 请填写承重墙板厚度, en: state the thickness of the bearing wall}}

  joints_below:
    like: supplementary_check
    name: {zh: 下层接缝强度, en: Strength of the joints below}
    clause: 9.3.8
    class: dominant
    waivable: true
    applies: {braced: false}
    accepted: joint
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 下层板缝和销键混凝土达到设计要求后才吊装本层
      en: The joints and keys below reach the design's strength before this storey is lifted

  bracing:
    like: supplementary_check
    name: {zh: 临时稳定措施, en: Temporary bracing}
    clause: 9.3.8
    class: dominant
    applies: {braced: true}
    requirement:
      zh: 下层接缝达到强度之前，临时支撑可靠
      en: The storey below is soundly braced until its joints reach strength

  shaft_door:
    like: supplementary_check
    name: {zh: 电梯井门口板, en: Lift door panel}
    clause: 9.3.13
    class: general
    waivable: true
    method: {zh: 经纬仪或吊线检查, en: Theodolite or plumb line}
    requirement: {zh: 垂直，并对准中线, en: Plumb and on the centre line}

  landing_bearing:
    like: supplementary_size
    name: {zh: 平台板横梁支承长度, en: Bearing of a landing beam}
    clause: 7.3.4
    class: advisory
    waivable: true
    range: [0, 600]
    limit: {min: 100}

  flight_bearing:
    like: supplementary_size
    name: {zh: 梯段板支承长度, en: Bearing of a stair flight}
    clause: 7.3.4
    class: dominant
    waivable: true
    range: [0, 600]
    limit: {min: 80}

  seismic_gap:
    like: supplementary_size
    name: {zh: 防震缝宽度, en: Width of the seismic gap}
    clause: 4.4.1
    class: dominant
    waivable: true
    range: [0, 2000]
    limit:
      - {when: {intensity: ["6", "7"]}, min: [lower_height_m * 1000 / 300, 60]}
      - {when: {intensity: "8"}, min: [lower_height_m * 1000 / 200, 60]}
      - {gap: {zh: 请填写设计烈度, en: state the seismic intensity}}

  double_wall:
    like: supplementary_check
    name: {zh: 变形缝处双墙, en: Double wall at a movement joint}
    clause: 4.4.1
    class: dominant
    waivable: true
    requirement:
      zh: 防震缝、伸缩缝、沉降缝合为一道，两侧均有墙
      en: Seismic, expansion and settlement joints are one, with a wall on each side

  expansion_joint_spacing:
    like: supplementary_size
    name: {zh: 全装配大板伸缩缝间距, en: Expansion joint spacing when fully precast}
    clause: 4.4.1
    class: general
    waivable: true
    unit: m
    range: [0, 500]
    limit: {max: 65}

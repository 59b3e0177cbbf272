name: {zh: 蒸压加气混凝土砌块砌体, en: Aerated concrete block masonry}
aliases: [砌体, 砌筑, 砌筑工程, 砌体工程, 砌块砌体, 填充墙, 填充墙砌体]
division: {zh: 主体结构（砌体结构）, en: Main structure (masonry)}
sub_item: {zh: 砌块砌体, en: Block masonry}
capacity: volume_m3
rests_on: [block_delivery, mortar]

facts:
  load_bearing: {name: {zh: 承重墙, en: Load-bearing}, aliases: [是否承重, 承重], type: boolean}
  joint:
    name: {zh: 灰缝类型, en: Joint type}
    aliases: [灰缝]
    type: choice
    choices: {thin: {name: {zh: 薄灰缝, en: Thin}}, ordinary: {name: {zh: 普通灰缝, en: Ordinary}, aliases: [普通]}}
    per_reading: true
  total_height_m:
    name: {zh: 全高, en: Total height}
    aliases: [总高度]
    type: number
    unit: m
    range: [0.5, 700]
    per_reading: true
  block_length_mm:
    name: {zh: 砌块长度, en: Block length}
    aliases: [块长]
    type: number
    unit: mm
    range: [30, 2000]
    per_reading: true
  volume_m3:
    name: {zh: 砌体体积, en: Volume of masonry}
    aliases: [砌体方量]
    type: number
    unit: m³
    range: [0.01, 100000]
  height_mm:
    name: {zh: 斜槎高度, en: Height of the raking}
    type: number
    unit: mm
    range: [50, 20000]
    per_reading: true
  drift_mm:
    name: {zh: 允许层间位移, en: Allowed storey drift}
    type: number
    unit: mm
    range: [0, 500]
    optional: true
    per_reading: true
  scaffold_lift_m:
    name: {zh: 一步脚手架高度, en: Scaffold lift}
    type: number
    unit: m
    range: [0.5, 5]
    optional: true
    per_reading: true
  thickness_mm:
    name: {zh: 墙厚, en: Wall thickness}
    type: number
    unit: mm
    range: [40, 1000]
    optional: true
    per_reading: true
  load_bearing_detailing: {name: {zh: 检查承重墙构造, en: Check load-bearing detailing}, type: flag}
  seismic_intensity: {like: seismic_intensity}
  block_grade: {like: grade, name: {zh: 砌块强度等级, en: Block grade}, aliases: [], optional: true}
  mortar_grade: {like: mortar_grade, optional: true}

sample:
  clause: GB 50203 9.3.1
  basis: referenced
  note:
    zh: 本标准未规定抽样数量，按 8.9.2 条引用 GB 50203，条文号未经核对
    en: The standard gives no sample; 8.9.2 defers to GB 50203, whose clause number is unconfirmed
  rows: {at_least: 5}

events:
  masonry_started: {name: {zh: 开始砌筑, en: Start of laying}}
  masonry_finished: {name: {zh: 砌筑完成, en: End of laying}}
  top_closed: {name: {zh: 顶部缝隙封堵, en: Closing the top gap}}

items:
  materials:
    like: check
    name: {zh: 砌块和砂浆, en: Blocks and mortar}
    aliases: [材料, 原材料, 块材和砂浆强度等级]
    clause: 8.1.2
    class: dominant
    accepted: [block_delivery, mortar]
    method: {zh: 查验收记录, en: Read their acceptance records}
    requirement: {zh: 符合设计要求并已验收合格, en: "As designed, and accepted"}

  no_mixing:
    like: check
    name: {zh: 不得混砌, en: No mixed blocks}
    aliases: [混砌, 无混砌]
    clause: 8.3.2
    class: dominant
    requirement: {zh: 未与其他块材或不同强度等级的砌块混砌, en: No other kind or grade of block in the wall}

  lot_size:
    like: from_facts
    name: {zh: 检验批容量, en: Lot size}
    clause: GB 50203 3.0.20
    basis: referenced
    note: {zh: 按 8.1.8 条引用 GB 50203-2011, en: 8.1.8 defers to GB 50203-2011}
    class: dominant
    fact: volume_m3
    limit: {max: 250}

  block_age:
    like: wait
    name: {zh: 砌块龄期, en: Age of blocks when laid}
    aliases: [产品龄期, 龄期]
    clause: GB 50203 9.1.2
    basis: referenced
    note: {zh: 按 8.1.8 条引用 GB 50203-2011, en: 8.1.8 defers to GB 50203-2011}
    class: dominant
    clock: {start: blocks_made, of: block_delivery, end: masonry_started}
    limit: {min: 28}

  moisture: {like: moisture}

  no_serious_defect: {like: no_serious_defect}

  # Table 8.9.1-1
  axis_offset:
    like: tolerance
    name: {zh: 轴线位置偏移, en: Axis offset}
    aliases: [轴线位移, 轴线偏移, 轴线位置]
    clause: 8.9.1
    table: 8.9.1-1
    method: {zh: 用经纬仪或拉线和尺量检查, en: "Theodolite, or line and tape"}
    limit: {within: 10}

  plumb_storey:
    like: tolerance
    name: {zh: 墙面垂直度（每层）, en: Plumb per storey}
    aliases: [垂直度（每层）, 每层垂直度, 墙面垂直度每层, 墙面垂直度, 垂直度]
    clause: 8.9.1
    table: 8.9.1-1
    method: {zh: 用线锤和 2 m 托线板检查, en: Plumb bob and 2 m plumb rule}
    limit: {within: 4}

  plumb_total:
    like: tolerance
    name: {zh: 墙面垂直度（全高）, en: Plumb over the full height}
    aliases: [垂直度（全高）, 全高垂直度, 墙面垂直度全高]
    clause: 8.9.1
    table: 8.9.1-1
    waivable: true
    method: {zh: 用经纬仪或重锤挂线和尺量检查, en: "Theodolite, or plumb line and tape"}
    limit:
      - {when: {total_height_m: {max: 10}}, within: 6}
      - {when: {total_height_m: {above: 10}}, within: 10}

  flatness:
    like: tolerance
    name: {zh: 表面平整度, en: Flatness}
    aliases: [平整度, 墙面平整度]
    clause: 8.9.1
    table: 8.9.1-1
    method: {zh: 用 2 m 靠尺和楔形塞尺检查, en: 2 m straightedge and wedge gauge}
    limit: {within: 4}

  joint_straightness:
    like: tolerance
    name: {zh: 水平灰缝平直度, en: Bed joint straightness}
    aliases: [灰缝平直度, 水平灰缝平直度10 m以内, 水平灰缝平直度（10 m以内）]
    clause: 8.9.1
    table: 8.9.1-1
    method: {zh: 拉 10 m 线和尺检查, en: 10 m line and rule}
    limit: {within: 10}

  opening_size:
    like: tolerance
    name: {zh: 门窗洞口高、宽（后塞口）, en: Opening height and width}
    aliases: [门窗洞口高、宽, 门窗洞口高宽, 门窗洞口尺寸, 洞口尺寸]
    clause: 8.9.1
    table: 8.9.1-1
    waivable: true
    limit: {plus_minus: 5}

  window_offset:
    like: tolerance
    name: {zh: 外墙上下窗口偏移, en: Offset of windows between storeys}
    aliases: [上下窗口偏移, 窗口偏移]
    clause: 8.9.1
    table: 8.9.1-1
    waivable: true
    method: {zh: 以底层窗口为准，用经纬仪或吊线检查, en: Theodolite or plumb line from the lowest window}
    limit: {within: 15}

  # Joints and bond
  bed_joint_fullness:
    name: {zh: 水平灰缝饱满度, en: Bed joint fullness}
    aliases: [水平灰缝砂浆饱满度, 水平缝饱满度]
    clause: 8.3.8
    basis: printed
    note: {zh: 承重墙按 GB 50203 列为主控项目, en: "Dominant in a load-bearing wall, after GB 50203"}
    type: number
    class: general
    dominant_when: {load_bearing: true}
    sampled: true
    unit: "%"
    range: [0, 100]
    method: {zh: 掀起砌块，用百格网检查, en: Lift a block and count with a 100-square grid}
    limit: {min: 95}

  head_joint_fullness:
    name: {zh: 垂直灰缝饱满度, en: Head joint fullness}
    aliases: [垂直灰缝砂浆饱满度, 竖向灰缝砂浆饱满度, 竖向灰缝饱满度, 竖缝饱满度]
    clause: 8.3.8
    basis: printed
    note: {zh: 承重墙按 GB 50203 列为主控项目, en: "Dominant in a load-bearing wall, after GB 50203"}
    type: number
    class: general
    dominant_when: {load_bearing: true}
    sampled: true
    unit: "%"
    range: [0, 100]
    method: {zh: 掀起砌块，用百格网检查, en: Lift a block and count with a 100-square grid}
    limit: {min: 95}

  joint_thickness:
    like: length
    name: {zh: 灰缝厚度, en: Joint thickness}
    aliases: [水平灰缝厚度, 灰缝宽度]
    clause: GB 50203 9.3.5
    covers: [2.1.9, 5.2.1]
    basis: referenced
    note: {zh: 按 8.1.8 条引用 GB 50203-2011, en: 8.1.8 defers to GB 50203-2011}
    class: general
    sampled: true
    range: [0, 200]
    limit:
      - when: {joint: thin}
        max: 4
        advised: {max: 3}
        basis: interpreted
        note:
          zh: 本标准的薄灰缝为 3 mm 以内，GB 50203 允许到 4 mm，其间给出警示
          en: A thin joint is up to 3 mm here and 4 mm in GB 50203, so between them warns
      - {when: {joint: ordinary}, max: 15}

  lap:
    like: length
    name: {zh: 搭接长度, en: Lap}
    aliases: [搭砌长度, 错缝搭砌, 错缝搭接长度, 砌块搭接长度]
    clause: 8.3.3
    class: general
    sampled: true
    range: [0, 2000]
    limit:
      - {when: {block_length_mm: {below: 300}}, min: 1/2 * block_length_mm}
      - {min: 1/3 * block_length_mm}

  raking:
    like: length
    name: {zh: 斜槎水平投影长度, en: Length of raking}
    aliases: [斜槎, 斜槎投影长度]
    clause: 8.3.3
    note: {zh: 承重墙按 GB 50203 列为主控项目, en: "Dominant in a load-bearing wall, after GB 50203"}
    class: general
    dominant_when: {load_bearing: true}
    waivable: true
    range: [0, 20000]
    limit: {min: 2/3 * height_mm}

  # Infill walls and the frame
  tie_spacing:
    like: length
    name: {zh: 拉结筋竖向间距, en: Tie bar spacing}
    aliases: [拉结筋间距, 拉结钢筋间距]
    clause: 5.5.5
    basis: interpreted
    note:
      zh: 条文为“600 mm 或三皮砌块”，取 600 mm 为上限
      en: The clause says 600 mm or three courses; 600 mm is taken as the most
    class: dominant
    sampled: true
    applies: {load_bearing: false}
    range: [20, 50000]
    limit: {max: 600}

  tie_diameter:
    like: length
    name: {zh: 拉结筋直径, en: Tie bar diameter}
    aliases: [拉结钢筋直径]
    clause: 5.5.5
    class: dominant
    applies: {load_bearing: false}
    range: [0, 50]
    method: {zh: 用卡尺检查, en: Calipers}
    limit: {min: 5}

  tie_count:
    name: {zh: 每道拉结筋根数, en: Bars in each tie}
    aliases: [拉结筋根数, 拉结筋数量]
    clause: 5.5.5
    basis: printed
    type: number
    class: dominant
    applies: {load_bearing: false}
    range: [0, 20]
    whole: true
    method: {zh: 观察计数, en: Count}
    requirement: {zh: 通长设置, en: running the length of the wall}
    limit: {min: 2}

  side_gap:
    like: length
    name: {zh: 墙与主体结构间缝宽, en: Gap at the frame}
    aliases: [侧缝宽度, 墙柱间缝宽]
    clause: 5.5.5
    class: general
    waivable: true
    applies: {load_bearing: false}
    range: [0, 1000]
    limit:
      - {when: {drift_mm: {given: true}}, min: [20, drift_mm]}
      - {min: 20}

  top_gap:
    like: length
    name: {zh: 墙顶缝隙, en: Gap at the top}
    aliases: [顶部缝隙, 顶缝宽度, 梁底缝隙]
    clause: 5.5.8
    class: general
    waivable: true
    applies: {load_bearing: false}
    range: [0, 1000]
    limit: {max: 20}

  top_closure:
    like: wait
    name: {zh: 顶部封堵间隔时间, en: Wait before closing the top}
    aliases: [塞顶间隔, 顶砌间隔时间, 补砌间隔时间]
    clause: GB 50203 9.1.9
    basis: referenced
    note: {zh: 按 8.1.8 条引用 GB 50203-2011, en: 8.1.8 defers to GB 50203-2011}
    class: dominant
    waivable: true
    applies: {load_bearing: false}
    clock: {start: masonry_finished, end: top_closed}
    limit: {min: 14}

  kerb_height: {like: kerb_height}

  daily_height:
    like: length
    name: {zh: 每日砌筑高度, en: Height laid in a day}
    aliases: [日砌筑高度]
    clause: 8.3.9
    class: advisory
    unit: m
    range: [0, 20]
    limit:
      - {when: {scaffold_lift_m: {given: true}}, max: scaffold_lift_m}
      - {max: 1.5}

  # Supplementary: preparing and laying
  briefing:
    like: extra_check
    name: {zh: 技术交底, en: Briefing}
    clause: 8.2.1
    class: general
    waivable: false
    method: {zh: 查施工资料, en: Read the site's papers}
    requirement:
      zh: 有作业指导书，人员经过培训和交底
      en: A method statement exists, and the crew is trained and briefed

  sample_wall:
    like: extra_check
    name: {zh: 样板墙, en: Sample wall}
    clause: 8.1.7
    class: general
    waivable: false
    requirement: {zh: 大面积施工前已用相同材料和工艺做样板, en: Built first with the same materials and methods}

  proper_tools: {like: proper_tools}

  permitted_location: {like: permitted_location}

  block_layout:
    like: extra_check
    name: {zh: 排块, en: Block layout}
    clause: 4.1.3
    class: general
    waivable: false
    requirement:
      zh: 按排块图砌筑，窗洞口下角无竖缝
      en: Follows the layout drawing, with no head joint at a window's lower corner

  gauge_rods:
    like: extra_check
    name: {zh: 皮数杆, en: Gauge rods}
    clause: 8.3.1
    class: general
    waivable: false
    requirement:
      zh: 转角和交接处均有，标出皮数、灰缝和各部位标高
      en: At corners and junctions, marked with courses, joints and levels

  gauge_rod_spacing:
    like: extra_length
    name: {zh: 皮数杆间距, en: Gauge rod spacing}
    clause: 8.3.1
    class: advisory
    unit: m
    range: [0, 200]
    limit: {max: 15}

  laying_practice:
    like: extra_check
    name: {zh: 砌筑操作, en: Laying practice}
    clause: 8.3.3
    class: general
    waivable: false
    requirement:
      zh: 砌块已清渣，从转角或定位处起砌，碰动的砌块已清浆重砌
      en: Blocks are clean, work starts at a corner or datum, and disturbed blocks are relaid

  wall_junctions:
    like: extra_check
    name: {zh: 纵横墙交接和接槎, en: Junctions of walls}
    clause: 8.3.3
    class: dominant
    requirement:
      zh: 内外墙同时砌、交错搭接；间断处留斜槎，接槎饱满
      en: Walls rise together and interlock; breaks are raked, and rejoined with full joints

  wetting:
    like: extra_check
    name: {zh: 砌块浇水, en: Wetting the blocks}
    clause: 8.3.4
    class: general
    requirement:
      zh: 普通砂浆提前一天浇水，专用砂浆按说明书
      en: A day ahead for ordinary mortar, or as the special mortar's maker says

  wetting_depth:
    like: extra_length
    name: {zh: 浸水深度, en: Depth of wetting}
    clause: 8.3.4
    basis: interpreted
    note: {zh: 条文只给出“宜为”的一个值，按下限取用, en: The clause advises one figure; it is taken as the least}
    class: advisory
    range: [0, 300]
    limit: {min: 8}

  joints_true:
    like: extra_check
    name: {zh: 灰缝横平竖直, en: Joints level and plumb}
    clause: 8.3.8
    class: general
    waivable: false
    requirement: {zh: 水平缝平直，竖缝垂直, en: Bed joints are level and head joints upright}

  weather_cover:
    like: extra_check
    name: {zh: 外墙防雨遮阳, en: Cover from rain and sun}
    clause: 8.3.12
    class: general
    requirement:
      zh: 砌后外墙有防雨遮盖，向阳面有遮阳
      en: New outer walls are covered from rain, and shaded on the sunny side

  # Supplementary: water, heat and cracks
  waterproofing:
    like: extra_check
    name: {zh: 墙体防水, en: Waterproofing}
    clause: 4.1.4
    class: general
    requirement:
      zh: 有水房间墙面防水、墙根有配筋坎梁；外门窗框边及外挑构件根部有防水
      en: Wet rooms are tanked and have reinforced kerbs; outer frames and projections are sealed

  damp_course:
    like: extra_check
    name: {zh: 防潮层位置, en: Damp course}
    clause: 4.1.4
    class: advisory
    requirement: {zh: 位于室外散水与室内地坪之间, en: Between the apron outside and the floor inside}

  pipes:
    like: extra_check
    name: {zh: 管道, en: Pipes}
    clause: 8.3.11
    covers: [4.1.2]
    class: general
    requirement:
      zh: 穿墙、附墙管道接口不渗漏，排水管明装
      en: Joints of pipes through or on the wall can't leak, and no drain is built in

  frame_sealing:
    like: extra_check
    name: {zh: 外门窗框缝, en: Sealing of outer frames}
    clause: 4.3.7
    class: general
    requirement:
      zh: 已密封；夏热冬暖地区以外另用防潮保温材料填塞，不用普通砂浆
      en: Sealed and, outside the warm-winter zone, packed with damp-proof insulation and not mortar

  movement_joints:
    like: extra_check
    name: {zh: 变形缝, en: Movement joints}
    clause: 7.0.1
    covers: [4.1.2, 4.3.5]
    class: general
    requirement: {zh: 按设计留设，有盖缝和保温, en: "Where designed, covered and insulated"}

  aerated_lintels:
    like: extra_check
    name: {zh: 过梁和窗台板选用, en: Choice of lintels and sills}
    clause: 4.3.6
    covers: [4.3.4, 5.5.15]
    class: advisory
    requirement:
      zh: 用配筋加气混凝土过梁；严寒、寒冷地区外墙用断桥窗台板
      en: Reinforced aerated lintels and, in cold zones, sills with a thermal break

  insulation_in_formwork:
    like: extra_check
    name: {zh: 圈梁、构造柱保温薄板, en: Insulation cast against concrete}
    clause: 8.3.5
    class: general
    requirement:
      zh: 预先放入外侧模板内，该处混凝土加强振捣
      en: Set inside the outer form first, with the concrete well vibrated there

  insulation_fixing:
    like: extra_check
    name: {zh: 热桥保温薄板固定, en: Fixing of insulation slabs}
    clause: 8.3.6
    class: dominant
    requirement:
      zh: 有墙体承托，粘锚结合，每块至少 1 个锚固件
      en: Borne by the wall, glued, and with at least one anchor each

  insulation_anchor_spacing:
    like: extra_length
    name: {zh: 保温薄板锚固件间距, en: Spacing of insulation anchors}
    clause: 8.3.6
    class: dominant
    range: [20, 50000]
    limit: {max: 600}

  opening_reinforcement:
    like: extra_check
    name: {zh: 洞口和墙垛加强, en: Strengthening at holes and piers}
    clause: 7.0.3
    class: general
    requirement: {zh: 局部开洞处和不利墙垛已加强, en: Holes and weak piers are strengthened}

  junction_mesh:
    like: extra_check
    name: {zh: 梁柱交接处网格布, en: Mesh at beams and columns}
    clause: 7.0.7
    class: general
    requirement: {zh: 贴两道正交的玻纤网格布, en: Two crossed layers of glass-fibre mesh}

  junction_mesh_width:
    like: extra_length
    name: {zh: 网格布宽度, en: Width of mesh}
    clause: 7.0.7
    basis: interpreted
    note: {zh: 条文只给出“宜为”的一个值，按下限取用, en: The clause advises one figure; it is taken as the least}
    class: advisory
    limit: {min: 200}

  # Supplementary: concrete members and parapets
  concrete_grade:
    like: test_result
    name: {zh: 坎梁、构造柱、系梁、圈梁、压顶混凝土强度等级, en: "Concrete grade of kerbs, columns, beams and copings"}
    aliases: [混凝土强度等级]
    clause: 5.5.9
    covers: [4.1.4, 5.5.3, 5.5.10, 6.3.1, 6.3.3]
    supplementary: true
    required_when: {load_bearing: true, load_bearing_detailing: true}
    waivable: true
    unit: MPa
    range: [0, 100]
    method: {zh: 查强度报告，填等级数值（C20 填 20）, en: Read the strength report; enter 20 for C20}
    limit: {min: 20}

  encased_members:
    like: extra_check
    name: {zh: 内包构造柱、系梁施工, en: Casting of encased members}
    clause: 8.3.7
    class: general
    requirement: {zh: 用异型砌块，内面清扫后浇筑, en: "Shaped blocks, swept inside before the pour"}

  parapet_column_spacing:
    like: extra_length
    name: {zh: 女儿墙构造柱间距, en: Spacing of parapet columns}
    clause: 5.5.3
    class: dominant
    range: [20, 50000]
    limit: {max: 3000}

  parapet_ties:
    like: extra_check
    name: {zh: 女儿墙拉结筋, en: Parapet ties}
    clause: 5.5.3
    class: advisory
    requirement:
      zh: 2 根 5 mm 钢筋，6、7 度每两皮一道，8、9 度每皮一道
      en: Two 5 mm bars every second course at intensity 6 or 7, every course at 8 or 9

  parapet_coping:
    like: extra_check
    name: {zh: 女儿墙压顶和锚固, en: Parapet coping and anchorage}
    clause: 5.5.3
    covers: [7.0.9]
    class: dominant
    requirement:
      zh: 压顶配 2 根 5 mm 纵筋、与构造柱整浇，拉结筋锚入柱内
      en: The coping has two 5 mm bars and is cast with the columns, into which the ties anchor

  parapet_coping_height:
    like: extra_length
    name: {zh: 压顶梁高度, en: Depth of the coping}
    clause: 5.5.3
    class: dominant
    limit: {min: 200}

  # Supplementary: infill walls
  thin_construction:
    like: extra_check
    name: {zh: 薄灰缝、薄抹灰, en: Thin joints and plaster}
    clause: 5.5.6
    class: advisory
    waivable: false
    applies: {load_bearing: false}
    requirement: {zh: 自承重墙用薄灰缝和薄抹灰, en: Infill is laid with thin joints and takes thin plaster}

  flexible_filler:
    like: extra_check
    name: {zh: 柔性嵌缝, en: Flexible filler}
    clause: 5.5.5
    class: advisory
    applies: {load_bearing: false}
    requirement: {zh: 与主体结构间的缝用柔性材料填实, en: The gap at the frame is packed with flexible filler}

  top_connection:
    like: extra_check
    name: {zh: 墙顶连接, en: Connection at the top}
    clause: 5.5.8
    covers: [5.1.3]
    class: dominant
    applies: {load_bearing: false}
    requirement:
      zh: 与梁板底柔性连接，铁件已防腐防锈
      en: Held flexibly to the beam or slab, by rustproofed fittings

  top_connector_spacing:
    like: extra_length
    name: {zh: 墙顶连接件间距, en: Spacing of top connectors}
    clause: 5.5.8
    class: advisory
    applies: {load_bearing: false}
    range: [20, 50000]
    limit: {max: 1200}

  clip_spacing:
    like: extra_length
    name: {zh: 卡口铁件竖向间距, en: Spacing of end clips}
    clause: 5.5.7
    class: advisory
    applies: {load_bearing: false}
    range: [20, 50000]
    limit: {max: 600}

  infill_columns:
    like: extra_check
    name: {zh: 填充墙构造柱, en: Infill columns}
    clause: 5.5.9
    covers: [5.5.7]
    class: dominant
    applies: {load_bearing: false}
    requirement:
      zh: 柔性连接的墙端设柱，竖筋后锚固于框架梁，柱顶缝弹性密封
      en: At the ends of a flexibly joined wall, post-anchored to the beam, and sealed elastically on top

  column_spacing:
    like: extra_length
    name: {zh: 填充墙构造柱间距, en: Spacing of infill columns}
    aliases: [构造柱间距]
    clause: 5.5.7
    class: dominant
    applies: {load_bearing: false}
    range: [20, 50000]
    limit:
      - {when: {thickness_mm: {given: true}}, max: 4000, advised: {max: 20 * thickness_mm}}
      - {max: 4000}

  column_width:
    like: extra_length
    name: {zh: 填充墙构造柱宽度, en: Width of infill columns}
    aliases: [构造柱宽度]
    clause: 5.5.7
    covers: [5.5.9]
    class: dominant
    applies: {load_bearing: false}
    limit: {min: 100}

  column_bar_diameter:
    like: extra_length
    name: {zh: 填充墙构造柱竖筋直径, en: Bar diameter in infill columns}
    clause: 5.5.9
    class: advisory
    applies: {load_bearing: false}
    range: [0, 50]
    method: {zh: 用卡尺检查, en: Calipers}
    limit: {min: 10}

  column_stirrup_spacing:
    like: extra_length
    name: {zh: 填充墙构造柱箍筋间距, en: Link spacing in infill columns}
    clause: 5.5.9
    class: advisory
    applies: {load_bearing: false}
    range: [20, 50000]
    requirement: {zh: 5 mm 单肢箍, en: single 5 mm links}
    limit: {max: 400}

  column_top_gap:
    like: extra_length
    name: {zh: 构造柱顶缝隙, en: Gap above infill columns}
    clause: 5.5.9
    class: general
    applies: {load_bearing: false}
    limit: {min: 20}

  jamb_column_width:
    like: extra_length
    name: {zh: 洞口边柱宽度, en: Width of jamb columns}
    clause: 5.5.9
    class: dominant
    applies: {load_bearing: false}
    requirement: {zh: 宽度大于 2.1 m 的洞口两侧设双筋柱, en: with two bars on each side of an opening wider than 2.1 m}
    limit: {min: 50}

  wall_height:
    like: extra_length
    name: {zh: 填充墙高度, en: Height of infill}
    clause: 5.5.10
    class: advisory
    applies: {load_bearing: false}
    unit: m
    range: [0, 50]
    limit: {max: 6}

  tie_beam:
    like: extra_check
    name: {zh: 水平系梁设置, en: Tie beam}
    clause: 5.5.10
    class: advisory
    applies: {load_bearing: false}
    requirement:
      zh: 墙高超过 4 m 时半高处设通长系梁并与柱连接
      en: A wall over 4 m has one at mid-height, full length and joined to the columns

  tie_beam_height:
    like: extra_length
    name: {zh: 系梁截面高度, en: Depth of the tie beam}
    clause: 5.5.10
    class: dominant
    applies: {load_bearing: false}
    limit: {min: 60}

  tie_beam_width:
    like: extra_length
    name: {zh: 系梁截面宽度, en: Width of the tie beam}
    clause: 5.5.10
    class: dominant
    applies: {load_bearing: false}
    limit: {min: 100}

  tie_beam_bars:
    like: extra_check
    name: {zh: 系梁配筋, en: Bars of the tie beam}
    clause: 5.5.10
    class: dominant
    applies: {load_bearing: false}
    requirement: {zh: 2 根 6 mm 纵筋，5 mm 单肢箍间距 300 mm, en: Two 6 mm bars with 5 mm links at 300 mm}

  # Supplementary: load-bearing walls
  control_level:
    like: detail_check
    name: {zh: 施工质量控制等级, en: Level of workmanship control}
    clause: 3.3.5
    class: dominant
    waivable: false
    method: {zh: 查施工资料, en: Read the site's papers}
    requirement: {zh: A 级或 B 级, en: Level A or B}

  no_winter_work:
    like: detail_check
    name: {zh: 避开冬期施工, en: No winter work}
    clause: 8.1.6
    class: advisory
    requirement: {zh: 严寒、寒冷地区不在冬期砌筑承重墙, en: Not laid in winter in the cold zones}

  seismic_block_grade:
    like: from_facts
    name: {zh: 抗震承重墙砌块强度等级, en: Block grade for seismic walls}
    clause: 6.1.7
    class: dominant
    supplementary: true
    required_when: {load_bearing: true, load_bearing_detailing: true}
    applies: {load_bearing: true}
    fact: block_grade
    limit:
      - {when: {seismic_intensity: {max: 7}}, min: 5.0}
      - {when: {seismic_intensity: {min: 8}}, min: 7.5}
      - {when: {block_grade: {below: 5.0}}, min: 5.0}
      - {gap: {zh: 需给出抗震设防烈度, en: the seismic intensity is needed}}

  seismic_mortar_grade:
    like: from_facts
    name: {zh: 抗震承重墙砂浆强度等级, en: Mortar grade for seismic walls}
    clause: 6.1.7
    class: dominant
    supplementary: true
    required_when: {load_bearing: true, load_bearing_detailing: true}
    applies: {load_bearing: true}
    fact: mortar_grade
    limit: {min: 5}

  storey_height:
    like: detail_length
    name: {zh: 层高, en: Storey height}
    clause: 5.2.2
    class: advisory
    unit: m
    range: [0, 50]
    limit: {max: 3.6}

  expansion_joint_spacing:
    like: detail_length
    name: {zh: 伸缩缝间距, en: Spacing of expansion joints}
    clause: 5.5.11
    class: advisory
    unit: m
    range: [0, 500]
    limit: {max: 50}

  seismic_joint_width:
    like: detail_length
    name: {zh: 防震缝宽度, en: Width of seismic joints}
    clause: 6.1.5
    class: advisory
    limit: {min: 70, max: 100}

  pier_width:
    like: detail_length
    name: {zh: 窗间墙宽度及墙端、阳角至洞边距离, en: Wall between openings or from an end or corner}
    aliases: [窗间墙宽度]
    clause: 5.5.12
    class: advisory
    range: [0, 50000]
    limit: {min: 1200}

  bearing_pads:
    like: detail_check
    name: {zh: 梁垫, en: Pads under beams}
    clause: 5.5.13
    covers: [5.2.3]
    class: dominant
    requirement:
      zh: 梁端下有刚性混凝土梁垫，有圈梁时整浇
      en: A rigid concrete pad under each beam, cast with any ring beam

  lintel_bearing:
    like: detail_length
    name: {zh: 过梁支承长度, en: Lintel bearing}
    clause: 5.5.15
    class: dominant
    limit: {min: 240}

  no_corner_windows:
    like: detail_check
    name: {zh: 无转角窗, en: No corner windows}
    clause: 6.1.3
    class: dominant
    requirement: {zh: 多层房屋阳角处没有转角窗, en: None at the outer corners of a multi-storey building}

  flues:
    like: detail_check
    name: {zh: 烟道、风道, en: Flues and ducts}
    clause: 6.1.6
    class: dominant
    requirement:
      zh: 被削弱的墙已加强，附墙和出屋面烟囱有竖向配筋
      en: A weakened wall is strengthened, and chimneys have vertical bars

  bed_mesh:
    like: detail_check
    name: {zh: 灰缝钢筋网片, en: Bed joint mesh}
    clause: 5.5.14
    class: dominant
    requirement:
      zh: 2 根 4 mm 通长焊接网片：底层每皮、顶层每两皮、其余每三皮
      en: "Welded, two 4 mm bars: every course in the lowest storey, every second in the top, else every third"

  bed_mesh_cross_spacing:
    like: detail_length
    name: {zh: 灰缝网片横筋间距, en: Cross wires of bed joint mesh}
    clause: 5.5.14
    class: dominant
    range: [20, 50000]
    limit: {max: 600}

  seismic_mesh:
    like: detail_check
    name: {zh: 抗震钢筋网片, en: Seismic mesh}
    clause: 6.1.8
    class: dominant
    waivable: false
    requirement:
      zh: 每两皮一道，至少 2 根不小于 5 mm 的钢筋，与同径横筋焊接
      en: "Every second course: two or more bars of 5 mm or more, welded to like cross wires"

  seismic_mesh_cross_spacing:
    like: detail_length
    name: {zh: 抗震网片横筋间距, en: Cross wires of seismic mesh}
    clause: 6.1.8
    class: dominant
    waivable: false
    range: [20, 50000]
    limit: {max: 400}

  steel_ratio:
    like: detail_length
    name: {zh: 纵向钢筋配筋率, en: Ratio of bed joint steel}
    clause: 6.1.8
    class: dominant
    waivable: false
    applies:
      - {load_bearing: true, seismic_intensity: {min: 7}}
      - {load_bearing: true, seismic_intensity: {given: false}}
    unit: "%"
    range: [0, 2]
    under_one: true
    method: {zh: 量测钢筋后计算, en: Measure the bars and calculate}
    limit:
      - {when: {seismic_intensity: {max: 7}}, min: 0.05}
      - {when: {seismic_intensity: {min: 8}}, min: 0.075}
      - {gap: {zh: 需给出抗震设防烈度, en: the seismic intensity is needed}}

  grooved_blocks:
    like: detail_check
    name: {zh: 槽口型砌块, en: Grooved blocks}
    clause: 6.3.6
    class: advisory
    requirement: {zh: 薄灰缝配筋处用槽口型砌块, en: Used where thin joints hold bars}

  ring_beams:
    like: detail_check
    name: {zh: 圈梁, en: Ring beams}
    clause: 6.3.1
    covers: [6.3.5]
    class: dominant
    waivable: false
    requirement:
      zh: 每层每开间现浇，4 根 10 mm 纵筋，与构造柱整浇；预制楼盖的外墙为高位圈梁
      en: In every storey and bay, with four 10 mm bars, cast with the columns; in outer walls,
        up to the top of a precast floor

  ring_beam_width:
    like: detail_length
    name: {zh: 板底圈梁宽度, en: Width of ring beams under slabs}
    clause: 6.3.1
    class: dominant
    limit: {min: 240}

  ring_beam_height:
    like: detail_length
    name: {zh: 板底圈梁高度, en: Depth of ring beams under slabs}
    clause: 6.3.1
    class: dominant
    limit: {min: 120}

  ring_beam_stirrup_spacing:
    like: detail_length
    name: {zh: 圈梁箍筋间距, en: Link spacing in ring beams}
    clause: 6.3.1
    class: dominant
    waivable: false
    range: [20, 50000]
    limit:
      - {when: {seismic_intensity: {max: 7}}, max: 250}
      - {when: {seismic_intensity: {min: 8}}, max: 200}
      - {gap: {zh: 需给出抗震设防烈度, en: the seismic intensity is needed}}

  tie_columns:
    like: detail_check
    name: {zh: 承重墙构造柱, en: Tie columns}
    clause: 6.3.3
    covers: [6.3.2]
    class: dominant
    waivable: false
    requirement:
      zh: 位置符合表 6.3.2，配 4 根纵筋，先砌墙、留马牙槎、后浇柱
      en: Where table 6.3.2 puts them, with four bars, cast after the wall against toothing

  tie_column_side:
    like: detail_length
    name: {zh: 承重墙构造柱边长, en: Side of tie columns}
    clause: 6.3.3
    class: dominant
    waivable: false
    limit: {min: 240}

  tie_column_bar_diameter:
    like: detail_length
    name: {zh: 承重墙构造柱纵筋直径, en: Bar diameter in tie columns}
    clause: 6.3.3
    class: dominant
    waivable: false
    range: [0, 50]
    method: {zh: 用卡尺检查, en: Calipers}
    limit: {min: 12}

  tie_column_stirrup_spacing:
    like: detail_length
    name: {zh: 承重墙构造柱箍筋间距, en: Link spacing in tie columns}
    clause: 6.3.3
    class: dominant
    waivable: false
    range: [20, 50000]
    limit: {max: 200}

  tie_column_anchorage:
    like: detail_length
    name: {zh: 构造柱纵筋锚入基础圈梁长度, en: Anchorage in the foundation beam}
    clause: 6.3.5
    class: dominant
    limit: {min: 400}

  concrete_setback:
    like: detail_length
    name: {zh: 外墙圈梁、构造柱内缩, en: Setback of outer beams and columns}
    clause: 6.3.4
    class: advisory
    limit: {min: 50}

  stair_mesh:
    like: detail_check
    name: {zh: 楼梯间墙体配筋, en: Mesh in stair walls}
    clause: 6.3.8
    class: dominant
    requirement:
      zh: 5 mm 网片：顶层 6 度每隔两皮、7～9 度每皮；出屋面部分每隔两皮
      en: "5 mm mesh: in the top storey every two courses at intensity 6 and every course at 7 to 9;
        above the roof every two"

  stair_columns:
    like: detail_check
    name: {zh: 楼梯间构造柱, en: Columns in stairs}
    clause: 6.3.8
    class: dominant
    requirement:
      zh: 平台梁端设柱并整浇，出屋面的柱伸至顶部圈梁
      en: Cast with the ends of landing beams and, above the roof, carried up to the top ring beam

  stair_beam_bearing:
    like: detail_length
    name: {zh: 楼梯间、门厅阳角大梁支承长度, en: Bearing of beams at stair and hall corners}
    clause: 6.3.8
    class: dominant
    requirement: {zh: 并与圈梁连接, en: and joined to the ring beam}
    limit: {min: 500}

  ground_storey:
    like: detail_check
    name: {zh: 底层墙体防裂, en: Crack control in the lowest storey}
    clause: 7.0.8
    covers: [7.0.3]
    class: general
    requirement:
      zh: 易碰撞处有防护；窗台板下及其下一皮灰缝通长设 2 根 4 mm 点焊网片
      en: Exposed places are guarded; welded mesh of two 4 mm bars runs under the sills and a course lower

  sill_mesh_cross_spacing:
    like: detail_length
    name: {zh: 窗台下网片横筋间距, en: Cross wires of mesh under sills}
    clause: 7.0.8
    class: general
    range: [20, 50000]
    limit: {max: 400}

  top_storey:
    like: detail_check
    name: {zh: 顶层墙体防裂, en: Crack control in the top storey}
    clause: 7.0.9
    class: general
    requirement:
      zh: 屋盖和檐口有保温，分隔缝弹性嵌填，屋面板下圈梁拉通并配 4 根 10 mm 钢筋
      en: Roof and eaves are insulated, their joints elastically filled,
        and any ring beam is continuous with four 10 mm bars

  roof_joint_spacing:
    like: detail_length
    name: {zh: 屋面分隔缝间距, en: Spacing of roof joints}
    clause: 7.0.9
    class: advisory
    unit: m
    range: [0, 200]
    limit: {max: 6}

  roof_joint_width:
    like: detail_length
    name: {zh: 屋面与女儿墙间缝宽, en: Gap between roofing and parapet}
    clause: 7.0.9
    class: general
    limit: {min: 30}

  eaves_joint_spacing:
    like: detail_length
    name: {zh: 檐口板分隔缝间距, en: Spacing of eaves joints}
    clause: 7.0.9
    class: advisory
    unit: m
    range: [0, 200]
    limit: {max: 12}

  roof_ring_beam_height:
    like: detail_length
    name: {zh: 顶层圈梁高度, en: Depth of the top ring beam}
    clause: 7.0.9
    class: advisory
    limit: {min: 150}

  precast_sills:
    like: detail_check
    name: {zh: 预制窗台板, en: Precast sills}
    clause: 7.0.10
    class: general
    requirement: {zh: 未嵌入墙内, en: Not built into the wall}

  radiator_mesh:
    like: detail_check
    name: {zh: 散热器处墙体网片, en: Mesh behind radiators}
    clause: 7.0.11
    class: advisory
    requirement:
      zh: 每皮设 2 根 4 mm 点焊网片，横筋间距不大于 600 mm
      en: Two 4 mm bars in every course, with cross wires at 600 mm or less

  radiator_mesh_extension:
    like: detail_length
    name: {zh: 散热器处网片伸入窗间墙长度, en: Reach of that mesh into the piers}
    clause: 7.0.11
    class: advisory
    limit: {min: 400}

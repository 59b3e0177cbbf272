name: {zh: 硫氧镁基发泡砌块砌体, en: Magnesium oxysulfate block masonry}
aliases: [砌体, 砌筑, 砌块砌体, 砌体工程, 砌筑工程, 填充墙, 填充墙砌体, Block masonry]
division: {zh: 主体结构（砌体结构）, en: Main structure (masonry)}
sub_item: {zh: 填充墙砌体, en: Infill masonry}
capacity: volume_m3
rests_on: [block_delivery, mortar]

facts:
  joint:
    name: {zh: 灰缝类型, en: Joint type}
    aliases: [灰缝]
    type: choice
    choices:
      thin: {name: {zh: 薄灰缝, en: Thin}, aliases: [薄层]}
      ordinary: {name: {zh: 普通灰缝, en: Ordinary}, aliases: [普通]}
    per_reading: true
  volume_m3:
    name: {zh: 砌体体积, en: Volume of masonry}
    aliases: [砌体方量]
    type: number
    unit: m³
    range: [0.01, 100000]
  total_height_m:
    name: {zh: 墙体全高, en: Total height}
    aliases: [全高, 总高度]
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
  block_height_mm:
    name: {zh: 砌块高度, en: Block height}
    aliases: [块高]
    type: number
    unit: mm
    range: [40, 1000]
    per_reading: true
  height_mm:
    name: {zh: 斜槎高度, en: Height of the raking}
    type: number
    unit: mm
    range: [50, 20000]
    per_reading: true
  drift_mm:
    name: {zh: 允许层间位移, en: Allowed storey drift}
    aliases: [层间位移]
    type: number
    unit: mm
    range: [0, 500]
    optional: true
    per_reading: true
  wall_height_mm:
    name: {zh: 本层墙高, en: Wall height in the storey}
    type: number
    unit: mm
    range: [300, 30000]
    optional: true
    per_reading: true
  # Only recorded: this standard's daily height doesn't depend on it.
  scaffold_lift_m:
    name: {zh: 一步脚手架高度, en: Scaffold lift}
    type: number
    unit: m
    range: [0.5, 5]
    optional: true
    per_reading: true
  admixture:
    name: {zh: 外加剂类型, en: Kind of admixture}
    type: choice
    choices:
      none: {name: {zh: 未掺, en: None}, aliases: [无]}
      admixture: {name: {zh: 外加剂, en: Admixture}}
      plasticiser: {name: {zh: 有机塑化剂, en: Organic plasticiser}, aliases: [塑化剂, plasticizer]}
    per_reading: true
  air_temperature_c:
    name: {zh: 施工气温, en: Air temperature}
    aliases: [气温]
    type: number
    unit: °C
    range: [-50, 60]
    per_reading: true
  retarded_life_h:
    name: {zh: 掺缓凝剂后的使用时间, en: Pot life with a retarder}
    type: number
    unit: h
    range: [0.5, 72]
    optional: true
    per_reading: true

sample:
  clause: GB 50203 9.3.1
  basis: referenced
  note:
    zh: 本规程未给出抽样数量，按 7.1.1 条引用 GB 50203，条文号未经核对
    en: The draft gives no sample size; 7.1.1 defers to GB 50203, whose clause number is unconfirmed
  rows: {at_least: 5}

events:
  masonry_started: {name: {zh: 开始砌筑, en: Start of block laying}}
  masonry_finished: {name: {zh: 砌筑完成, en: End of block laying}}
  top_closed: {name: {zh: 填塞墙顶空隙, en: Closing of the top gap}}

items:
  materials:
    name: {zh: 砌块和粘结剂, en: Blocks and binder}
    aliases: [材料, 原材料, 砌块和砂浆, 块材和粘结剂强度等级]
    clause: 6.1.2
    covers: [3.1.2, 6.2.3]
    basis: printed
    type: check
    class: dominant
    accepted: [block_delivery, mortar]
    method: {zh: 检查合格证、检测报告和复验报告, en: "Read the certificates, test reports and retests"}
    requirement:
      zh: 砌块和硫氧镁基专用粘结剂与设计一致，并已验收合格
      en: The blocks and their own oxysulfate binder are as designed and have been accepted

  no_mixing:
    name: {zh: 不得混砌, en: No mixed blocks}
    aliases: [混砌]
    clause: 6.3.4
    basis: printed
    type: check
    class: dominant
    method: {zh: 观察检查, en: Look}
    requirement:
      zh: 墙内没有其他块材，也没有不同强度等级的砌块
      en: The wall holds no other kind of unit, and only one strength grade

  lot_size:
    name: {zh: 检验批容量, en: Lot size}
    clause: GB 50203 3.0.20
    covers: [7.1.4]
    basis: referenced
    note: {zh: 7.1.4 条未限定检验批的大小，按 7.1.1 条引用, en: 7.1.4 sets no size for a lot; 7.1.1 defers to this code}
    type: fact
    class: dominant
    fact: volume_m3
    unit: m³
    method: {zh: 核对工程量, en: Check the quantities}
    limit: {max: 250}

  block_age:
    like: wait
    name: {zh: 砌块龄期, en: Age of the blocks}
    aliases: [产品龄期, 龄期]
    clause: 6.1.4
    clock: {start: blocks_made, of: block_delivery, end: masonry_started}
    method: {zh: 核对生产日期和砌筑日期, en: Compare the dates of making and laying}
    limit: {min: 14}

  no_serious_defect:
    like: no_serious_defect
    covers: [7.1.1]

  # Table 7.1.5
  axis_offset:
    like: tolerance_row
    name: {zh: 轴线位置偏移, en: Axis offset}
    aliases: [轴线位移, 轴线偏移, 轴线位置]
    clause: 7.1.5
    table: 7.1.5
    method: {zh: 用经纬仪或拉线和尺量检查, en: "Theodolite, or line and rule"}
    limit: {within: 8}

  plumb_storey:
    like: tolerance_row
    name: {zh: 墙面垂直度（每层）, en: Plumb per storey}
    aliases: [每层垂直度, 垂直度（每层）, 墙面垂直度每层, 墙面垂直度, 垂直度]
    clause: 7.1.5
    table: 7.1.5
    method: {zh: 用线锤和 2 m 托线板检查, en: Plumb bob and 2 m plumb rule}
    limit: {within: 4}

  plumb_total:
    like: tolerance_row
    name: {zh: 墙面垂直度（全高）, en: Plumb over the total height}
    aliases: [全高垂直度, 垂直度（全高）, 墙面垂直度全高]
    clause: 7.1.5
    table: 7.1.5
    waivable: true
    method: {zh: 用经纬仪或重锤挂线和尺量检查, en: "Theodolite, or weighted line and rule"}
    limit:
      - {when: {total_height_m: {max: 10}}, within: 6}
      - {when: {total_height_m: {above: 10}}, within: 10}

  flatness:
    like: tolerance_row
    name: {zh: 表面平整度, en: Flatness}
    aliases: [平整度, 墙面平整度, 表面平整, Surface flatness]
    clause: 7.1.5
    table: 7.1.5
    method: {zh: 用 2 m 靠尺和楔形塞尺检查, en: 2 m straightedge and wedge gauge}
    limit: {within: 4}

  joint_straightness:
    like: tolerance_row
    name: {zh: 水平灰缝平直度, en: Straightness of bed joints}
    aliases: [水平灰缝平直度10 m以内, 水平灰缝平直度（10 m以内）, 灰缝平直度]
    clause: 7.1.5
    table: 7.1.5
    method: {zh: 拉 10 m 线和尺检查, en: 10 m line and rule}
    limit: {within: 10}

  opening_size:
    like: tolerance_row
    name: {zh: 门窗洞口高、宽（后塞口）, en: Height and width of openings}
    aliases: [门窗洞口高、宽, 门窗洞口高宽, 门窗洞口尺寸, Opening size]
    clause: 7.1.5
    table: 7.1.5
    waivable: true
    method: {zh: 用尺检查, en: Rule}
    limit: {plus_minus: 5}

  window_offset:
    like: tolerance_row
    name: {zh: 外墙上下窗口偏移, en: Offset of windows between storeys}
    aliases: [外墙上、下窗口偏移, 上下窗口偏移, 窗口偏移]
    clause: 7.1.5
    table: 7.1.5
    waivable: true
    method: {zh: 以底层窗口为准，用经纬仪或吊线检查, en: "Theodolite or plumb line, from the lowest window"}
    limit: {within: 15}

  ten_course_height:
    like: tolerance_row
    name: {zh: 水平灰缝厚度（10皮砖块累计数）, en: Height of ten courses}
    aliases: [10皮砖块累计数, 10皮累计高度, 水平灰缝厚度（10皮累计）]
    clause: 7.1.5
    table: 7.1.5
    method: {zh: 与皮数杆比较，用尺检查, en: Rule against the gauge rod}
    limit: {plus_minus: 10}

  # Joints and bond
  bed_joint_fullness:
    like: dimension
    name: {zh: 水平灰缝饱满度, en: Bed joint fullness}
    aliases: [水平缝饱满度, 水平灰缝粘结剂饱满度, 水平灰缝砂浆饱满度]
    clause: 6.3.9
    class: general
    sampled: true
    unit: "%"
    range: [0, 100]
    method: {zh: 用百格网检查, en: Hundred-square grid}
    limit: {min: 90}

  head_joint_fullness:
    like: dimension
    name: {zh: 竖缝面挂灰率, en: Head joint coverage}
    aliases: [竖缝挂灰率, 竖缝饱满度, 竖向灰缝饱满度, 垂直灰缝饱满度, 竖向灰缝砂浆饱满度]
    clause: 6.3.9
    class: general
    sampled: true
    unit: "%"
    range: [0, 100]
    method: {zh: 用百格网检查, en: Hundred-square grid}
    limit: {above: 95}

  joint_thickness:
    like: dimension
    name: {zh: 灰缝厚度, en: Joint thickness}
    aliases: [灰缝厚度、宽度, 水平灰缝厚度]
    clause: 2.1.5
    covers: [5.1.7]
    class: general
    sampled: true
    range: [0, 200]
    limit:
      - when: {joint: thin}
        max: 5
        advised: {min: 2, max: 4}
        basis: interpreted
        note:
          zh: 以薄灰缝定义中的 5 mm 为限值，5.1.7 条的 2~4 mm 为宜用范围
          en: The 5 mm that defines a thin joint is taken as its limit, and 5.1.7 advises 2–4 mm
      - when: {joint: ordinary}
        max: 15
        clause: GB 50203 9.3.5
        basis: referenced
        note:
          zh: 本规程未规定普通灰缝的厚度，按 7.1.1 条引用
          en: The draft gives no thickness for ordinary joints; 7.1.1 defers to this code

  lap:
    like: dimension
    name: {zh: 错缝搭接长度, en: Lap between courses}
    aliases: [搭接长度, 搭砌长度, 错缝搭砌]
    clause: 6.3.8
    class: general
    sampled: true
    range: [0, 2000]
    limit:
      - {when: {block_length_mm: {below: 300}}, min: 1/2 * block_length_mm}
      - {min: 1/3 * block_length_mm}

  raking:
    like: dimension
    name: {zh: 斜槎水平投影长度, en: Projection of a raked break}
    aliases: [斜槎, 斜槎长度]
    clause: 6.3.7
    class: general
    waivable: true
    range: [0, 30000]
    limit: {min: 2/3 * height_mm}

  daily_height:
    like: dimension
    name: {zh: 每日砌筑高度, en: Height laid in a day}
    aliases: [日砌筑高度]
    clause: 6.3.12
    class: advisory
    unit: m
    range: [0, 20]
    limit: {max: 3}

  # Joining the structure
  tie_spacing:
    like: dimension
    name: {zh: 拉结筋竖向间距, en: Spacing of tie bars}
    aliases: [拉结筋间距, 拉结钢筋间距]
    clause: 5.5.1
    class: dominant
    sampled: true
    range: [50, 10000]
    limit: {max: [600, 3 * block_height_mm]}

  tie_diameter:
    like: dimension
    name: {zh: 拉结筋直径, en: Diameter of tie bars}
    aliases: [拉结钢筋直径]
    clause: 5.5.1
    class: dominant
    range: [0, 50]
    method: {zh: 用卡尺检查, en: Calipers}
    limit: {min: 6}

  tie_count:
    like: dimension
    name: {zh: 每道拉结筋根数, en: Tie bars in each layer}
    aliases: [拉结筋根数, 拉结筋数量]
    clause: 5.5.1
    class: dominant
    unit: ""
    range: [0, 20]
    whole: true
    method: {zh: 观察计数, en: Count}
    limit: {min: 2}

  side_gap:
    like: dimension
    name: {zh: 墙侧隔离缝宽度, en: Gap between wall and column}
    aliases: [隔离缝宽度, 墙侧缝隙, 墙与柱间缝隙]
    clause: 5.5.2
    class: general
    waivable: true
    range: [0, 1000]
    limit:
      - when: {drift_mm: {given: true}}
        min: [20, drift_mm]
        basis: interpreted
        note:
          zh: 条文印作“或且”，按两个条件同时满足理解
          en: The clause prints “or and”, so both conditions are taken to hold
      - {min: 20}

  top_gap:
    like: dimension
    name: {zh: 梁底预留空隙, en: Gap left under the beam}
    aliases: [墙顶空隙, 梁底缝隙, 墙顶缝隙, 顶部预留空隙]
    clause: 6.3.12
    basis: interpreted
    note:
      zh: 该数值紧接“不宜”之后且无用词，按一般项目对待
      en: The figure follows advice and has no verb of its own, so it is taken as a general item
    class: general
    waivable: true
    range: [0, 3000]
    limit: {min: 200, max: 250}

  top_closure:
    like: wait
    name: {zh: 墙顶填塞间隔时间, en: Wait before closing the top}
    aliases: [塞顶间隔, 补砌间隔时间, 顶砌间隔时间, 斜顶砖间隔时间]
    clause: 6.3.12
    waivable: true
    clock: {start: masonry_finished, end: top_closed}
    limit: {min: 14}

  kerb_height:
    like: dimension
    name: {zh: 混凝土坎台高度, en: Height of the concrete kerb}
    aliases: [坎台高度, 反坎高度, 翻边高度]
    clause: 4.1.4
    class: general
    waivable: true
    range: [0, 3000]
    limit: {min: 200}

  # The binder in use
  mixing_time:
    like: dimension
    name: {zh: 粘结剂搅拌时间, en: Mixing time}
    aliases: [搅拌时间]
    clause: 6.2.7
    class: general
    waivable: true
    applies: [{admixture: [admixture, plasticiser]}, {admixture: {given: false}}]
    unit: min
    range: [0, 120]
    method: {zh: 计时检查, en: Time the mixer}
    limit:
      - {when: {admixture: admixture}, min: 3}
      - {when: {admixture: plasticiser}, min: 3, max: 5}

  pot_life:
    like: wait
    name: {zh: 粘结剂使用时间, en: Time from mixing to use}
    aliases: [使用时间, 拌后使用时间]
    clause: 6.2.7
    unit: h
    limit:
      - {when: {retarded_life_h: {given: true}}, max: retarded_life_h}
      - {when: {air_temperature_c: {above: 30}}, max: 2}
      - {max: 3}

  # Supplementary: where the blocks may go, water and heat
  permitted_location:
    like: essential
    name: {zh: 使用部位, en: Permitted location}
    clause: 4.1.1
    requirement:
      zh: 未用于防潮层以下，也未用于长期浸水、化学侵蚀、表面高于 80℃ 或长期振动的部位
      en: Not below the damp course, in standing water, under chemical attack, above 80 °C or under lasting vibration

  no_parapet:
    like: essential
    name: {zh: 不用于女儿墙, en: Not in parapets}
    clause: 5.1.6
    waivable: true
    requirement: {zh: 屋面女儿墙未使用本砌块, en: No roof parapet is built of these blocks}

  concrete_grade:
    like: test_result
    name: {zh: 坎台混凝土强度等级, en: Grade of the kerb concrete}
    clause: 4.1.4
    supplementary: true
    waivable: true
    unit: MPa
    range: [0, 100]
    requirement: {zh: 即不低于 C20, en: C20 or stronger}
    limit: {min: 20}

  wet_room_waterproofing:
    like: workmanship
    name: {zh: 有水房间墙面防水, en: Waterproofing of wet rooms}
    clause: 4.1.4
    waivable: true
    requirement: {zh: 有防水要求的房间，墙面已做防水, en: Walls are waterproofed in rooms that need it}

  exterior_waterproofing:
    like: workmanship
    name: {zh: 外墙节点防水, en: Waterproofing of exterior details}
    clause: 4.1.4
    waivable: true
    requirement:
      zh: 洞口、雨篷、阳台、女儿墙、挑板、变形缝、套管和预埋件处有防水构造
      en: Openings, canopies, balconies, parapets, ledges, movement joints,
        sleeves and inserts are detailed against water

  damp_course:
    like: advice
    name: {zh: 防潮层位置, en: Level of the damp course}
    clause: 4.1.4
    waivable: true
    requirement: {zh: 位于室外散水与室内地坪之间, en: It lies between the apron outside and the floor inside}

  movement_joints:
    like: workmanship
    name: {zh: 变形缝处理, en: Movement joints}
    clause: 4.1.2
    covers: [4.2.8]
    waivable: true
    requirement: {zh: 已盖缝并做保温, en: They are covered and insulated}

  thermal_bridges:
    like: workmanship
    name: {zh: 热桥保温, en: Thermal bridges}
    clause: 4.2.4
    waivable: true
    requirement: {zh: 外墙热桥部位已做保温, en: Thermal bridges in exterior walls are insulated}

  sill_thermal_break:
    like: advice
    name: {zh: 断桥式窗台板, en: Thermal break in sills}
    clause: 4.2.7
    waivable: true
    requirement: {zh: 外墙混凝土窗台板为断桥式, en: Concrete sills in exterior walls have a thermal break}

  # Supplementary: connections, columns and piers
  tie_continuity:
    like: essential
    name: {zh: 拉结筋通长与锚固, en: Run and anchorage of tie bars}
    clause: 5.5.1
    covers: [5.1.5]
    requirement:
      zh: 拉结筋沿墙通长，墙与周边主体结构连接可靠
      en: The bars run the whole wall, which is firmly tied to the structure around it

  flexible_connection:
    like: advice
    name: {zh: 柔性连接, en: Flexible connection}
    clause: 5.5.2
    waivable: true
    requirement:
      zh: 抗震等级一、二级的混凝土结构中，墙与结构柔性连接
      en: Walls join a concrete frame of seismic grade 1 or 2 flexibly

  gap_filling:
    like: workmanship
    name: {zh: 隔离缝填充, en: Filling of separation gaps}
    clause: 5.5.2
    waivable: true
    requirement: {zh: 缝内填的是柔性材料, en: The filler is flexible}

  column_spacing:
    like: dimension
    name: {zh: 构造柱或横墙间距, en: Length between columns or cross walls}
    aliases: [构造柱间距]
    clause: 5.4.3
    class: dominant
    supplementary: true
    waivable: true
    range: [100, 200000]
    limit: {max: 2 * wall_height_mm}

  structural_columns:
    like: essential
    name: {zh: 构造柱设置, en: Required tie columns}
    clause: 5.6.4
    covers: [5.4.3]
    waivable: true
    requirement:
      zh: 楼梯间和电梯间四角、无拉结的墙端、墙长大于墙高的无柱墙端均有构造柱，弧形外墙已加密
      en: At the corners of stair and lift wells, at untied ends, at bare ends of walls longer than high,
        and closer on curved exterior walls

  advised_columns:
    like: advice
    name: {zh: 宜设的构造柱和抱框, en: Advised tie columns and frames}
    clause: 5.6.4
    waivable: true
    requirement:
      zh: 洞宽达 2 m 设抱框，超过 2 m 设构造柱；外墙转角和内外墙交接处设构造柱
      en: Frames at openings 2 m wide; columns at wider ones, at exterior corners and where inner walls meet outer

  tie_beam_spacing:
    like: dimension
    name: {zh: 弧形外墙水平系梁间距, en: Spacing of tie beams in curved walls}
    clause: 5.6.4
    class: advisory
    supplementary: true
    waivable: true
    unit: m
    range: [0.1, 30]
    limit: {max: 2}

  door_pier_width:
    like: dimension
    name: {zh: 砌块门垛宽度, en: Width of a block door pier}
    clause: 5.6.3
    class: dominant
    supplementary: true
    waivable: true
    range: [0, 20000]
    requirement: {zh: 否则应浇筑钢筋混凝土, en: or else it is cast in reinforced concrete}
    limit: {above: 300}

  pier_width:
    like: dimension
    name: {zh: 砌块窗间墙宽度, en: Width of a block pier between windows}
    aliases: [窗间墙宽度]
    clause: 5.7.1
    covers: [5.7.2]
    class: dominant
    supplementary: true
    waivable: true
    range: [0, 20000]
    requirement: {zh: 更窄且背后无横墙的应为混凝土, en: a narrower one with no cross wall behind it is concrete}
    limit: {min: 600}

  pier_module:
    like: advice
    name: {zh: 窗间墙模数, en: Module of window piers}
    clause: 5.7.1
    waivable: true
    requirement: {zh: 宽度为 200 mm 的整数倍, en: The width is a multiple of 200 mm}

  column_toothing:
    like: essential
    name: {zh: 构造柱马牙槎, en: Toothing at tie columns}
    aliases: [马牙槎]
    clause: 6.3.13
    waivable: true
    requirement:
      zh: 自柱脚起先退后进，槎口长 100 mm、高 200 mm；灰缝内按设计放 Φ4 点焊网片
      en: Teeth 100 mm long and 200 mm high, set back first at the foot, with Φ4 welded mesh in the joints as designed

  column_sequence:
    like: essential
    name: {zh: 构造柱施工顺序, en: Order of work at tie columns}
    clause: 6.3.13
    waivable: true
    requirement: {zh: 依次绑筋、砌墙、支模、浇筑, en: "Bars, then wall, then formwork, then concrete"}

  opening_frames:
    like: advice
    name: {zh: 100 mm 厚墙洞口抱框, en: Frames at openings in 100 mm walls}
    clause: 6.3.5
    waivable: true
    requirement: {zh: 洞口四周有钢筋混凝土抱框, en: Openings have a reinforced concrete frame}

  fixing_blocks:
    like: essential
    name: {zh: 洞口混凝土块, en: Fixing blocks at openings}
    clause: 6.3.5
    waivable: true
    requirement:
      zh: 无抱框的洞口，上、中、下各砌有 C20 混凝土块
      en: An unframed opening has C20 concrete blocks at top, middle and bottom

  sill_embedment:
    like: dimension
    name: {zh: 窗台板每边伸入墙内长度, en: Length of a sill in the wall at each end}
    clause: 6.3.5
    class: advisory
    supplementary: true
    waivable: true
    range: [0, 10000]
    limit: {min: 300}

  # Supplementary: laying
  top_bricks:
    like: essential
    name: {zh: 斜顶砖, en: Inclined bricks at the top}
    clause: 6.3.12
    waivable: true
    requirement: {zh: 梁底空隙已用斜砌的砖顶紧, en: The gap under the beam is packed with bricks laid on the slant}

  sample_wall:
    like: workmanship
    name: {zh: 样板墙, en: Sample wall}
    clause: 6.1.5
    requirement:
      zh: 大面积施工前已用同样的材料、构造和工艺做了样板
      en: One was built first, with the same materials, details and methods

  briefing:
    like: paperwork
    name: {zh: 作业指导书和技术交底, en: Method statement and briefing}
    clause: 6.2.1
    class: general
    requirement:
      zh: 已编制作业指导书，工人经过培训和交底
      en: There is a method statement, and the crew was trained and briefed

  machine_mixing:
    like: workmanship
    name: {zh: 机械搅拌, en: Machine mixing}
    clause: 6.2.7
    requirement:
      zh: 粘结剂用机械随拌随用，泌水后重新拌和
      en: The binder is mixed by machine as needed, and again if it bleeds

  proper_tools:
    like: workmanship
    name: {zh: 专用工具, en: Purpose-made tools}
    clause: 6.2.9
    requirement: {zh: 切锯、钻孔和开槽都用专用工具, en: "They are used for sawing, drilling and chasing"}

  block_condition:
    like: workmanship
    name: {zh: 上墙砌块外观, en: Condition of the blocks laid}
    clause: 6.3.1
    requirement: {zh: 没有破裂、不规整、浸水、淋透或污染的砌块, en: "None is broken, misshapen, soaked or soiled"}

  base_prepared:
    like: workmanship
    name: {zh: 基层清理找平, en: Preparation of the base}
    clause: 6.3.2
    requirement: {zh: 砌筑前基层已清理、找平, en: It was cleaned and levelled before laying}

  wall_junctions:
    like: essential
    name: {zh: 纵横墙交错搭接, en: Bond between walls}
    clause: 6.3.7
    requirement:
      zh: 内外墙同时砌筑并咬砌，间断处留斜槎，接槎饱满牢固
      en: Inner and outer walls rise together and interlock; breaks are raked, and fully joined later

  starting_point:
    like: workmanship
    name: {zh: 起砌位置, en: Where laying starts}
    clause: 6.3.3
    requirement: {zh: 从外墙转角或定位处起砌, en: At an exterior corner or a setting-out point}

  opening_corners:
    like: workmanship
    name: {zh: 洞口下角无竖缝, en: Lower corners of openings}
    clause: 6.3.6
    covers: [4.1.3]
    waivable: true
    requirement: {zh: 竖缝避开洞口的下角, en: No head joint falls there}

  joints_true:
    like: workmanship
    name: {zh: 灰缝外观, en: Appearance of joints}
    clause: 6.3.9
    requirement:
      zh: 平直、均匀、密实，没有瞎缝和假缝
      en: Level, upright, even and solid, with no dry or false head joint

  wetting:
    like: workmanship
    name: {zh: 砌筑面浇水, en: Wetting of the blocks}
    clause: 6.3.10
    requirement:
      zh: 砌筑当天适量润湿，不干、不饱和、无明水
      en: "Dampened on the day: not dry, not saturated, and with no water standing"

  undisturbed:
    like: workmanship
    name: {zh: 已砌墙体不受扰动, en: Laid blocks left undisturbed}
    clause: 6.3.11
    requirement: {zh: 未经撬动或碰撞，否则已重砌, en: Any that were levered or knocked have been laid again}

  services:
    like: workmanship
    name: {zh: 管线敷设, en: Pipes and conduits}
    clause: 6.3.14
    waivable: true
    requirement: {zh: 按排块图随砌筑进度敷设, en: They follow the block layout and go in as the wall rises}

  holes_and_inserts:
    like: workmanship
    name: {zh: 预留洞口和预埋件, en: Holes and inserts}
    clause: 6.3.15
    waivable: true
    requirement:
      zh: 随砌随留并有防渗措施，没有事后剔凿
      en: Built in and sealed against leaks, never hacked out afterwards

  weather_cover:
    like: workmanship
    name: {zh: 防雨遮阳, en: Shelter from rain and sun}
    clause: 6.3.16
    covers: [6.3.1]
    waivable: true
    requirement:
      zh: 砌体不受雨水冲淋，向阳的外墙有遮阳
      en: New walls are covered from rain, and exterior walls in the sun are shaded

  putlog_holes:
    like: advice
    name: {zh: 脚手架眼, en: Putlog holes}
    aliases: [脚手眼]
    clause: 6.6.3
    waivable: true
    requirement: {zh: 外墙上没有脚手架眼, en: Exterior walls have none}

  storm_bracing:
    like: essential
    name: {zh: 大风雨时的临时支撑, en: Bracing in storms}
    clause: 6.6.4
    waivable: true
    requirement: {zh: 强度未到、稳定性差的墙已加支撑, en: Walls that are still weak and unsteady are braced}

  prop_removal_strength:
    like: test_result
    name:
      zh: 拆除过梁支撑时粘结剂达到设计强度的比例
      en: Share of the binder's design strength when lintel props come out
    clause: 6.6.5
    supplementary: true
    waivable: true
    unit: "%"
    range: [0, 500]
    limit: {min: 70}

  # Supplementary: acceptance
  documents:
    like: paperwork
    name: {zh: 验收文件和记录, en: Acceptance documents}
    aliases: [验收资料]
    clause: 7.1.2
    requirement:
      zh: 执行标准、材料证明、见证取样、检验批、施工和隐蔽记录、变更和不合格处理记录、植筋锚固力报告齐全
      en: Standards used, certificates, witnessed sampling, lot, site and concealed-work records, changes,
        nonconformances and tie bar tests are on file

  concealed_works:
    like: paperwork
    name: {zh: 隐蔽工程验收, en: Concealed works}
    aliases: [隐蔽验收]
    clause: 7.1.3
    requirement:
      zh: 构造柱和系梁钢筋、拉结筋和预埋件、洞口和管槽、厨卫翻边在隐蔽前已验收
      en: Bars in columns and tie beams, ties, inserts, holes,
        chases and wet-room kerbs were accepted before being covered

  cracked_walls:
    like: paperwork
    name: {zh: 开裂墙体的处理, en: Cracked walls}
    clause: 7.1.6
    waivable: true
    requirement:
      zh: 已由有资质的单位鉴定；影响安全的已返修或加固并再次验收，明显影响使用或观感的已处理
      en: Assessed by a qualified body; if unsafe, repaired and inspected again;
        treated where use or looks clearly suffer

  safe_after_repair:
    like: paperwork
    name: {zh: 返修加固后的墙体, en: Walls after repair}
    clause: 7.1.7
    waivable: true
    requirement:
      zh: 已能安全、正常使用，否则严禁验收
      en: They are safe and fit for use, or they may not be accepted

name: {zh: 墙体抹灰, en: Plastering}
aliases: [抹灰, 抹灰工程, 一般抹灰]
division: {zh: 建筑装饰装修（抹灰）, en: Finishes (plastering)}
sub_item: {zh: 一般抹灰, en: General plastering}
capacity: [rooms, area_m2]
rests_on: [masonry, mortar]

acceptance:
  pass_rate: 80
  cap: 1.5
  beyond_cap: fail
  clause: GB 50210 15.0.4
  basis: interpreted
  note:
    zh: 按 7.2.1 条引用 GB 50210-2018，合格率恰为 80% 时按合格处理
    en: 7.2.1 defers to GB 50210-2018; a rate of exactly 80% is taken to pass

facts:
  surface:
    name: {zh: 抹灰部位, en: Surface}
    type: choice
    choices:
      interior: {name: {zh: 室内, en: Interior}, aliases: [内墙]}
      exterior: {name: {zh: 室外, en: Exterior}, aliases: [外墙]}
  rooms: {name: {zh: 自然间数, en: Number of rooms}, aliases: [房间数, 间数], type: count, range: [1, 10000]}
  area_m2: {name: {zh: 抹灰面积, en: Plastered area}, aliases: [面积], type: number, unit: m², range: [0.1, 1000000]}
  finish:
    name: {zh: 抹灰等级, en: Class of finish}
    type: choice
    choices:
      ordinary: {name: {zh: 普通抹灰, en: Ordinary}, aliases: [普通]}
      high: {name: {zh: 高级抹灰, en: High}, aliases: [高级]}

sample:
  clause: GB 50210 4.1.6
  basis: referenced
  note: {zh: 本规程未给出抽样数量，按 7.2.1 条引用, en: The draft gives no sample size; 7.2.1 defers to this code}
  rows:
    - {when: {surface: interior}, share: 10%, of: rooms, at_least: 3}
    - {when: {surface: exterior}, share: 1/100, of: area_m2}

events:
  plaster_started: {name: {zh: 开始抹灰, en: Start of plastering}}
  first_coat: {name: {zh: 抹第一遍, en: First coat}, timed: true}
  second_coat: {name: {zh: 抹第二遍, en: Second coat}, timed: true}
  curing_started: {name: {zh: 开始养护, en: Start of curing}}
  curing_ended: {name: {zh: 结束养护, en: End of curing}}

items:
  masonry_accepted:
    name: {zh: 砌体已验收, en: Masonry accepted}
    aliases: [砌体验收合格, 基层验收]
    clause: 6.4.1
    basis: printed
    type: check
    class: dominant
    accepted: masonry
    method: {zh: 检查砌体验收记录, en: Read the masonry's acceptance record}
    requirement: {zh: 抹灰前砌体已检验合格, en: The masonry passed its inspection before plastering}

  lot_size:
    name: {zh: 检验批容量, en: Lot size}
    clause: GB 50210 4.1.5
    basis: referenced
    note:
      zh: 本规程未限定检验批的大小，按 7.2.1 条引用
      en: The draft sets no size for a lot; 7.2.1 defers to this code
    type: fact
    class: dominant
    fact: rooms
    method: {zh: 核对工程量, en: Check the quantities}
    limit:
      - {when: {surface: interior}, fact: rooms, max: 50}
      - {when: {surface: exterior}, fact: area_m2, max: 1000}

  bonded:
    name: {zh: 抹灰层粘结牢固, en: Plaster well bonded}
    aliases: [粘结牢固, 空鼓、裂缝, 层间及面层质量]
    clause: GB 50210 4.2.4
    covers: [6.4.5]
    basis: interpreted
    note:
      zh: 按 7.2.1 条取 GB 50210 的主控项目，条文未经核对
      en: A dominant item of GB 50210, to which 7.2.1 defers; its wording is unconfirmed
    type: check
    class: dominant
    method: {zh: 观察，用小锤轻击检查, en: "Look, and tap with a small hammer"}
    requirement: {zh: 没有空鼓、脱层和裂缝, en: "No hollows, peeling or cracks"}

  masonry_age:
    like: wait
    name: {zh: 砌筑完成至抹灰的间隔, en: Age of the masonry}
    aliases: [砌体龄期, 抹灰间隔时间]
    clause: 6.4.1
    clock: {start: masonry_finished, of: masonry, end: plaster_started}
    limit: {min: 45, advised: {min: 60}}

  mesh_width:
    like: dimension
    name: {zh: 加强网宽度, en: Width of the mesh}
    aliases: [挂网宽度]
    clause: 6.4.3
    class: dominant
    waivable: true
    range: [0, 10000]
    limit: {min: 250}

  mesh_lap:
    like: dimension
    name: {zh: 加强网搭接宽度, en: Lap of the mesh}
    aliases: [加强网与各基体的搭接宽度, 挂网搭接宽度]
    clause: 6.4.3
    class: dominant
    waivable: true
    range: [0, 5000]
    limit: {min: 100}

  junction_mesh:
    like: dimension
    name: {zh: 与混凝土交接处加强带每边宽度, en: Mesh on each side of a junction with concrete}
    aliases: [加强带宽度, 加强带每边宽度]
    clause: 5.6.1
    class: dominant
    waivable: true
    range: [0, 5000]
    limit:
      - {when: {surface: interior}, min: 150}
      - {when: {surface: exterior}, min: 250}

  coat_interval:
    like: wait
    name: {zh: 分层抹灰间隔时间, en: Time between coats}
    aliases: [层间间隔时间, 每层间隔时间]
    clause: 6.4.5
    basis: interpreted
    note: {zh: 超过 16 h 已无法补救，故只作警告, en: "A wait past 16 h can't be undone, so it only warns"}
    waivable: true
    unit: h
    clock: {start: first_coat, end: second_coat}
    requirement: {zh: 常温条件下, en: at normal temperature}
    limit: {min: 10, advised: {max: 16}}

  curing:
    like: wait
    name: {zh: 保湿养护时间, en: Length of moist curing}
    aliases: [养护时间, 养护]
    clause: 6.4.6
    clock: {start: curing_started, end: curing_ended}
    limit: {min: 7}

  frame_gaps:
    like: essential
    name: {zh: 门窗框与砌体间缝隙, en: Gaps around frames}
    aliases: [门窗框缝隙, 门窗框塞缝]
    clause: 7.2.3
    supplementary: false
    waivable: true
    requirement: {zh: 已填塞密实，表面平整, en: Filled solid and finished flush}

  no_serious_defect:
    like: no_serious_defect
    covers: [7.2.1]

  appearance:
    like: workmanship
    name: {zh: 面层外观质量, en: Appearance}
    aliases: [外观质量, 表面质量]
    clause: 7.2.2
    supplementary: false
    requirement: {zh: 光滑、洁净，接槎处平整, en: "Smooth and clean, and even where one stretch meets the next"}

  # Table 7.2.4
  flatness:
    like: tolerance_row
    name: {zh: 表面平整, en: Flatness}
    aliases: [表面平整度, 平整度, Surface flatness]
    clause: 7.2.4
    table: 7.2.4
    method: {zh: 用 2 m 直尺和塞尺检查, en: 2 m straightedge and feeler gauge}
    limit: {within: 2}

  corner_plumb:
    like: tolerance_row
    name: {zh: 阴阳角垂直, en: Plumb of corners}
    aliases: [阴阳角垂直度, 阴、阳角垂直]
    clause: 7.2.4
    table: 7.2.4
    method: {zh: 用 2 m 托线板和尺检查, en: 2 m plumb rule and rule}
    limit: {within: 2}

  plumb:
    like: tolerance_row
    name: {zh: 立面垂直, en: Plumb of the face}
    aliases: [立面垂直度, 垂直度]
    clause: 7.2.4
    table: 7.2.4
    method: {zh: 用 2 m 托线板和尺检查, en: 2 m plumb rule and rule}
    limit: {within: 3}

  corner_square:
    like: tolerance_row
    name: {zh: 阴阳角方正, en: Squareness of corners}
    aliases: [阴阳角方正度, 阴、阳角方正]
    clause: 7.2.4
    table: 7.2.4
    method: {zh: 用 200 mm 方尺检查, en: 200 mm square}
    limit: {within: 2}

  strip_straightness:
    like: tolerance_row
    name: {zh: 分格条缝平直, en: Straightness of dividing strips}
    aliases: [分格条（缝）直线度, 分格条（缝）平直, 分格缝直线度]
    clause: GB 50210 4.2.10
    covers: [7.2.4]
    basis: referenced
    note:
      zh: 表 7.2.4 此行没有数值，按 7.2.1 条引用
      en: Table 7.2.4 has no figure in this row; 7.2.1 defers to this code
    waivable: true
    method: {zh: 用 5 m 线和尺检查, en: 5 m line and rule}
    limit:
      - {when: {finish: ordinary}, within: 4}
      - {when: {finish: high}, within: 3}

  # Supplementary
  materials:
    like: paperwork
    name: {zh: 抹灰粘结剂, en: Plastering binder}
    aliases: [材料]
    clause: 6.2.3
    covers: [3.1.2]
    accepted: mortar
    requirement:
      zh: 为硫氧镁基专用粘结剂，品种和等级与设计一致，并已验收合格
      en: The blocks' own oxysulfate binder, of the designed kind and grade, and accepted

  clean_backing:
    like: workmanship
    name: {zh: 基层处理, en: Preparation of the wall}
    aliases: [基层表面]
    clause: 6.4.2
    requirement:
      zh: 墙面平整干净，孔槽已填实，预埋件位置与图纸一致
      en: Flat and swept, with holes and chases filled and inserts where drawn

  mesh_placed:
    like: essential
    name: {zh: 加强网设置, en: Mesh in place}
    clause: 6.4.3
    covers: [5.6.1]
    waivable: true
    requirement:
      zh: 不同基体交接处和管线槽均有加强网；与混凝土交接处用热镀锌电焊网或加强型耐碱玻纤网，并已锚固
      en: Mesh covers junctions and chases; against concrete it is hot-dip galvanised or heavy
        alkali-resistant glass fibre, and anchored

  mesh_wire_diameter:
    like: dimension
    name: {zh: 热镀锌电焊网丝径, en: Wire of the galvanised mesh}
    clause: 5.6.1
    class: dominant
    supplementary: true
    waivable: true
    range: [0, 10]
    method: {zh: 用卡尺检查, en: Calipers}
    limit: {min: 0.9}

  stair_mesh:
    like: essential
    name: {zh: 楼梯间和通道钢丝网, en: Mesh in stairs and passages}
    clause: 5.6.2
    waivable: true
    requirement:
      zh: Φ4@200×200 钢丝网，绑扎在间距 600 mm×600 mm 的 Φ6 预埋拉结筋上
      en: Φ4 mesh at 200 × 200 mm, wired to Φ6 ties built in at 600 × 600 mm

  stair_plaster_thickness:
    like: dimension
    name: {zh: 楼梯间和通道抹灰厚度, en: Thickness in stairs and passages}
    clause: 5.6.2
    class: dominant
    supplementary: true
    waivable: true
    range: [0, 200]
    limit: {min: 30}

  corner_guards:
    like: workmanship
    name: {zh: 阳角护角, en: Corner guards}
    aliases: [护角]
    clause: 6.4.3
    waivable: true
    requirement: {zh: 墙面和洞口的阳角有加强护角, en: Outer corners of walls and openings are reinforced}

  bonding_coat:
    like: workmanship
    name: {zh: 界面剂拉毛, en: Bonding coat}
    clause: 6.4.4
    requirement:
      zh: 已用界面剂拉毛，凝结后再做灰饼、冲筋
      en: The wall is stippled with bonding agent, which set before the dots and screeds went on

  stipple_thickness:
    like: dimension
    name: {zh: 拉毛毛钉厚度, en: Depth of the stipple}
    clause: 6.4.4
    class: advisory
    supplementary: true
    range: [0, 50]
    limit: {min: 2, max: 3}

  compaction:
    like: workmanship
    name: {zh: 分层压实抹平, en: Working of each coat}
    clause: 6.4.5
    requirement:
      zh: 每层在初凝前压实抹平，抹完即查，空鼓和裂缝已处理
      en: Each is pressed and levelled before it sets, then checked, and hollows and cracks made good

  curing_start:
    like: workmanship
    name: {zh: 及时开始养护, en: Prompt start of curing}
    clause: 6.4.6
    requirement: {zh: 抹灰满 24 h 即开始保湿, en: Moist curing began promptly once the plaster was 24 h old}

  weather_protection:
    like: workmanship
    name: {zh: 成品保护, en: Protection of fresh plaster}
    clause: 6.4.6
    requirement:
      zh: 有防污、防损措施，雨期防雨淋，干燥天气加强养护
      en: It is kept from dirt, damage and rain, and cured with extra care in dry weather

  documents:
    like: paperwork
    name: {zh: 验收资料, en: Acceptance documents}
    clause: 7.2.5
    requirement:
      zh: 抹灰和挂网材料的证明、技术处理或变更文件、分项验收记录齐全
      en: Certificates for plaster and mesh, technical decisions and changes, and the sub-item's record are on file

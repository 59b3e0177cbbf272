name: {zh: 墙体抹灰, en: Wall plaster}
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
    zh: 按 8.9.2 条引用 GB 50210-2018，合格率恰为 80% 时按合格处理
    en: 8.9.2 defers to GB 50210-2018, and a rate of exactly 80% is taken to pass

facts:
  surface:
    name: {zh: 抹灰部位, en: Surface}
    aliases: [室内外]
    type: choice
    choices:
      interior: {name: {zh: 室内, en: Interior}, aliases: [内墙]}
      exterior: {name: {zh: 室外, en: Exterior}, aliases: [外墙]}
  rooms: {name: {zh: 自然间数, en: Rooms}, aliases: [房间数, 间数], type: count, range: [1, 100000]}
  area_m2: {name: {zh: 抹灰面积, en: Area}, aliases: [面积], type: number, unit: m², range: [0.1, 1000000]}
  finish:
    name: {zh: 抹灰等级, en: Finish}
    type: choice
    choices:
      ordinary: {name: {zh: 普通抹灰, en: Ordinary}, aliases: [普通]}
      high: {name: {zh: 高级抹灰, en: High}, aliases: [高级]}

sample:
  clause: GB 50210 4.1.6
  basis: referenced
  note: {zh: 按 8.9.2 条引用 GB 50210-2018, en: 8.9.2 defers to GB 50210-2018}
  rows:
    - {when: {surface: interior}, share: 10%, of: rooms, at_least: 3}
    - {when: {surface: exterior}, share: 1/100, of: area_m2}

events:
  plaster_started: {name: {zh: 开始抹灰, en: Start of plastering}}
  first_coat: {name: {zh: 第一层抹灰, en: First coat}, timed: true}
  second_coat: {name: {zh: 第二层抹灰, en: Second coat}, timed: true}
  curing_started: {name: {zh: 开始养护, en: Start of curing}}
  curing_ended: {name: {zh: 结束养护, en: End of curing}}

items:
  masonry_accepted:
    like: check
    name: {zh: 砌体验收合格, en: Masonry accepted}
    aliases: [砌体验收, 基层验收]
    clause: 8.4.1
    class: dominant
    accepted: masonry
    method: {zh: 查验收记录, en: Read its acceptance record}
    requirement: {zh: 抹灰前砌体已检验合格, en: The masonry passed before plastering began}

  lot_size:
    like: from_facts
    name: {zh: 检验批容量, en: Lot size}
    clause: GB 50210 4.1.5
    basis: referenced
    note: {zh: 按 8.9.2 条引用 GB 50210-2018, en: 8.9.2 defers to GB 50210-2018}
    class: dominant
    fact: rooms
    limit:
      - {when: {surface: interior}, fact: rooms, max: 50}
      - {when: {surface: exterior}, fact: area_m2, max: 1000}

  bonded:
    like: check
    name: {zh: 粘结牢固, en: Sound bond}
    aliases: [空鼓, 空鼓、裂缝, 无空鼓]
    clause: GB 50210 4.2.4
    basis: interpreted
    note:
      zh: 本标准未规定，取自 GB 50210 一般抹灰的主控项目，条文未经核对
      en: Not in this standard; taken from GB 50210's dominant items, and unconfirmed
    class: dominant
    method: {zh: 观察，用小锤轻击, en: "Look, and tap with a small hammer"}
    requirement: {zh: 无空鼓、脱层和裂缝, en: "No hollows, peeling or cracks"}

  masonry_age:
    like: wait
    name: {zh: 砌筑完成至抹灰的间隔, en: Age of masonry when plastered}
    aliases: [砌体龄期, 墙体静置时间]
    clause: 8.4.1
    class: advisory
    clock: {start: masonry_finished, of: masonry, end: plaster_started}
    limit: {min: 60}

  mesh_lap:
    like: length
    name: {zh: 加强网搭接宽度, en: Lap of mesh on each backing}
    aliases: [加强网搭接, 挂网搭接宽度, 网格布搭接宽度]
    clause: 8.4.1
    class: dominant
    waivable: true
    limit: {min: 100}

  layering:
    like: check
    name: {zh: 分层抹灰, en: Applied in coats}
    clause: 8.4.1
    class: dominant
    waivable: true
    requirement: {zh: 厚度大于 10 mm 时分层施工, en: Plaster over 10 mm thick is built up in coats}

  coat_interval:
    like: wait
    name: {zh: 层间间隔时间, en: Time between coats}
    aliases: [抹灰层间隔, 层间间隔]
    clause: 8.4.1
    basis: interpreted
    note:
      zh: 条文为 10 h～16 h；超过 16 h 已无法补救，只给出警示
      en: The clause says 10 to 16 h; a late coat can't be undone, so it only warns
    class: dominant
    waivable: true
    unit: h
    clock: {start: first_coat, end: second_coat}
    requirement: {zh: 常温条件下, en: at normal temperature}
    limit: {min: 10, advised: {max: 16}}

  curing:
    like: wait
    name: {zh: 养护时间, en: Curing}
    aliases: [养护, 保湿养护]
    clause: 8.4.1
    class: dominant
    clock: {start: curing_started, end: curing_ended}
    limit: {min: 7}

  no_serious_defect: {like: no_serious_defect}

  # GB 50210 table 4.2.10
  plumb:
    like: tolerance
    name: {zh: 立面垂直度, en: Plumb}
    aliases: [垂直度, 墙面垂直度]
    clause: GB 50210 4.2.10
    table: 4.2.10
    basis: referenced
    note: {zh: 按 8.9.2 条引用 GB 50210-2018, en: 8.9.2 defers to GB 50210-2018}
    method: {zh: 用 2 m 垂直检测尺检查, en: 2 m plumb rule}
    limit:
      - {when: {finish: ordinary}, within: 4}
      - {when: {finish: high}, within: 3}

  flatness:
    like: tolerance
    name: {zh: 表面平整度, en: Flatness}
    aliases: [平整度, 墙面平整度]
    clause: GB 50210 4.2.10
    table: 4.2.10
    basis: referenced
    note: {zh: 按 8.9.2 条引用 GB 50210-2018, en: 8.9.2 defers to GB 50210-2018}
    method: {zh: 用 2 m 靠尺和塞尺检查, en: 2 m straightedge and feeler gauge}
    limit:
      - {when: {finish: ordinary}, within: 4}
      - {when: {finish: high}, within: 3}

  corner_square:
    like: tolerance
    name: {zh: 阴阳角方正, en: Squareness of corners}
    aliases: [阴阳角方正度]
    clause: GB 50210 4.2.10
    table: 4.2.10
    basis: referenced
    note: {zh: 按 8.9.2 条引用 GB 50210-2018, en: 8.9.2 defers to GB 50210-2018}
    waivable: true
    method: {zh: 用 200 mm 直角检测尺检查, en: 200 mm square}
    limit:
      - {when: {finish: ordinary}, within: 4}
      - {when: {finish: high}, within: 3}

  strip_straightness:
    like: tolerance
    name: {zh: 分格条（缝）直线度, en: Straightness of dividing strips}
    aliases: [分格条直线度, 分格缝直线度]
    clause: GB 50210 4.2.10
    table: 4.2.10
    basis: referenced
    note: {zh: 按 8.9.2 条引用 GB 50210-2018, en: 8.9.2 defers to GB 50210-2018}
    waivable: true
    method: {zh: 拉 5 m 线，用钢直尺检查, en: 5 m line and steel rule}
    limit:
      - {when: {finish: ordinary}, within: 4}
      - {when: {finish: high}, within: 3}

  # Supplementary
  materials:
    like: extra_check
    name: {zh: 抹灰砂浆, en: Plastering mortar}
    clause: 8.1.2
    class: dominant
    waivable: false
    accepted: mortar
    method: {zh: 查验收记录, en: Read its acceptance record}
    requirement: {zh: 符合设计要求并已验收合格, en: "As designed, and accepted"}

  clean_backing:
    like: extra_check
    name: {zh: 基层清理, en: Clean backing}
    aliases: [基层表面]
    clause: 8.4.1
    class: general
    waivable: false
    requirement: {zh: 抹灰前基层已清扫干净, en: Swept clean before plastering}

  corner_guards:
    like: extra_check
    name: {zh: 护角, en: Corner guards}
    clause: 8.4.1
    class: general
    requirement: {zh: 门窗洞口和阳角有加强护角, en: At openings and outer corners}

  sprayed:
    like: extra_check
    name: {zh: 机械喷涂, en: Applied by machine}
    clause: 8.4.1
    class: advisory
    requirement: {zh: 采用机械喷涂, en: The plaster is sprayed}

  score_lines:
    like: extra_check
    name: {zh: 分隔缝, en: Score lines}
    clause: 8.4.1
    class: general
    requirement:
      zh: 分层抹灰时，第一层初凝时约每 2000 mm 划缝至基层
      en: A first coat is scored to the wall about every 2,000 mm as it starts to set

  compaction:
    like: extra_check
    name: {zh: 压实抹平, en: Pressing and levelling}
    clause: 8.4.1
    class: general
    waivable: false
    requirement: {zh: 每层均压实，并在初凝前抹平, en: "Each coat is pressed, and levelled before it starts to set"}

  no_steel_trowel:
    like: extra_check
    name: {zh: 表面搓光, en: No steel trowel}
    clause: 8.4.1
    note: {zh: 条文用“严禁”，列为主控项目, en: "The clause strictly forbids it, so the item is dominant"}
    class: dominant
    waivable: false
    requirement: {zh: 表面搓光，未用铁抹子压光, en: "Floated, and never polished with a steel trowel"}

  weather_protection:
    like: extra_check
    name: {zh: 防雨和干燥天气养护, en: Protection from rain and drying}
    clause: 8.4.3
    class: general
    requirement:
      zh: 雨期新抹外墙有防雨措施，干燥天气有养护措施
      en: Fresh outer plaster is kept from rain, and cured in dry weather

  soffit_plaster:
    like: extra_check
    name: {zh: 板底抹灰, en: Plaster under panels}
    clause: 8.4.2
    covers: [5.5.26]
    class: advisory
    requirement:
      zh: 板底用石膏砂浆薄抹，屋面板也可用专用抹灰砂浆
      en: Thin gypsum plaster or, under a roof, the special plastering mortar

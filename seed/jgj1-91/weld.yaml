name: {zh: 接缝及节点焊接, en: Joint welds}
aliases: [焊接, 钢筋焊接, 节点焊接]
division: {zh: 主体结构（混凝土结构）, en: Main structure (concrete)}
sub_item: {zh: 装配式结构, en: Precast structure}
capacity: quantity

facts:
  weld:
    name: {zh: 焊接接头类型, en: Type of weld}
    aliases: [接头类型, 焊缝类型]
    type: choice
    choices:
      double: {name: {zh: 双面焊缝, en: Double-sided}, aliases: [双面焊]}
      single: {name: {zh: 单面焊缝, en: Single-sided}, aliases: [单面焊]}
      plate: {name: {zh: 钢筋与钢板焊接, en: Bar to plate}, aliases: [钢板焊]}
    per_reading: true
  steel:
    name: {zh: 钢筋级别, en: Class of bar}
    type: choice
    choices:
      I: {name: {zh: I 级钢筋, en: Class I}, aliases: [I级, 一级, "1"]}
      II: {name: {zh: II 级钢筋, en: Class II}, aliases: [II级, 二级, "2"]}
    per_reading: true
  diameter_mm: {like: diameter_mm}
  quantity: {like: quantity, name: {zh: 焊接接头数量, en: Number of welds}, aliases: [数量, 接头数量]}
  grade: {like: noted_grade}

sample:
  clause: 9.3.11
  basis: interpreted
  note: {zh: 本规程未给出抽样数量，取 10% 且不少于 3 个, en: No sample is given; 10% and at least 3 is used}
  rows: {share: 10%, of: quantity, at_least: 3}

items:
  length:
    name: {zh: 焊缝长度, en: Weld length}
    aliases: [焊缝长, 焊缝长度L, 长度]
    clause: 9.3.11
    table: 9.3.11
    basis: printed
    type: number
    class: dominant
    sampled: true
    unit: mm
    range: [0, 1000]
    method: {zh: 尺量检查, en: Measure with a steel rule}
    limit:
      - {when: {weld: double, steel: I}, min: 4 * diameter_mm}
      - {when: {weld: double, steel: II}, min: 5 * diameter_mm}
      - {when: {weld: single, steel: I}, min: 8 * diameter_mm}
      - {when: {weld: single, steel: II}, min: 10 * diameter_mm}
      - {when: {weld: plate, steel: I}, min: 4 * diameter_mm}
      - {when: {weld: plate, steel: II}, min: 5 * diameter_mm}

  height:
    name: {zh: 焊缝高, en: Weld height}
    aliases: [焊缝高度, 焊缝高h, 焊缝厚度, 高度]
    clause: 9.3.11
    table: 9.3.11
    covers: [7.2.11]
    basis: printed
    type: number
    class: dominant
    sampled: true
    unit: mm
    range: [0, 50]
    method: {zh: 焊缝量规检查, en: Weld gauge}
    limit: {min: [0.25 * diameter_mm, 4]}

  width:
    name: {zh: 焊缝宽, en: Weld width}
    aliases: [焊缝宽度, 焊缝宽b, 宽度]
    clause: 9.3.11
    table: 9.3.11
    basis: printed
    type: number
    class: dominant
    sampled: true
    unit: mm
    range: [0, 100]
    method: {zh: 焊缝量规检查, en: Weld gauge}
    limit: {min: [0.7 * diameter_mm, 10]}

  dowel_splices:
    like: supplementary_check
    name: {zh: 竖向插筋接头, en: Splices in vertical dowels}
    clause: 9.3.11
    class: dominant
    waivable: true
    requirement:
      zh: 直径 22 mm 及以上或 8 层及以上时焊接；其余可按 GBJ 10 绑扎搭接
      en: Welded from 22 mm or from 8 storeys; otherwise they may be lapped and tied to GBJ 10

  materials:
    like: supplementary_check
    name: {zh: 连接材料, en: Connection materials}
    clause: 7.2.11
    class: dominant
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 3 号钢钢板、I 级连接钢筋、T42 焊条
      en: No. 3 steel plate, class I connecting bars and T42 electrodes

  plate_thickness:
    like: supplementary_size
    name: {zh: 连接钢板厚度, en: Thickness of connecting plates}
    clause: 7.2.11
    class: dominant
    waivable: true
    range: [0, 30]
    method: {zh: 用卡尺量, en: Callipers}
    limit: {min: 4}

  bar_size:
    like: supplementary_size
    name: {zh: 焊接钢筋直径, en: Size of welded bars}
    clause: 7.2.11
    class: dominant
    range: [0, 50]
    method: {zh: 用卡尺量, en: Callipers}
    limit: {min: 8}

  full_strength:
    like: supplementary_check
    name: {zh: 受力焊缝等强, en: Full-strength welds}
    clause: 7.2.11
    class: dominant
    requirement:
      zh: 受力焊缝的长度足以与锚拉钢筋等强
      en: A loaded weld is long enough to match the strength of its tie bar

  anchorage:
    like: supplementary_size
    name: {zh: 连接钢筋锚固长度, en: Anchorage of connecting bars}
    clause: 7.2.11
    class: dominant
    waivable: true
    range: [0, 3000]
    limit: {min: 30 * diameter_mm}

  wall_corners:
    like: supplementary_check
    name: {zh: 墙板角部连接, en: Connections at wall corners}
    clause: 7.2.1
    covers: [4.3.3]
    class: dominant
    waivable: true
    requirement:
      zh: 上角焊接，下角伸出筋搭接或焊接
      en: Top corners are welded, and the bars at the foot are lapped or welded

  lintel_panel:
    like: supplementary_check
    name: {zh: 刀把板连接, en: Connection of an L-shaped panel}
    clause: 7.2.2
    class: dominant
    waivable: true
    requirement:
      zh: 过梁下角与截面不小于其下部钢筋的伸出筋焊接或可靠锚固；梁端有键槽及锚环或拉结筋
      en: The lintel's foot is welded to bars no smaller than its own, or anchored; its end has a key with loops or ties

  lintel_anchorage:
    like: supplementary_size
    name: {zh: 刀把板连接筋锚入长度, en: Anchorage at an L-shaped panel}
    clause: 7.2.2
    class: dominant
    waivable: true
    range: [0, 3000]
    limit: {min: 40 * diameter_mm}

  slab_corners:
    like: supplementary_check
    name: {zh: 楼板四角焊接, en: Welds at slab corners}
    clause: 7.2.9
    class: dominant
    waivable: true
    requirement:
      zh: 8 层及以上或抗震设计时，各楼板四角互相焊连
      en: From 8 storeys or in seismic design, slabs are welded together at all four corners

  balcony_lap:
    like: supplementary_size
    name: {zh: 阳台楼板钢筋与圈梁搭接长度, en: Lap of balcony bars with the ring beam}
    clause: 7.2.9
    covers: [7.3.3]
    basis: interpreted
    note: {zh: 原文作“45a”，按 7.3.3 条的 45d 取用, en: The text reads “45a”; 7.3.3 gives 45d for the same bars}
    class: dominant
    waivable: true
    range: [0, 3000]
    limit: {min: 45 * diameter_mm}

  lap_end_weld:
    like: supplementary_size
    name: {zh: 搭接钢筋端部单面焊长度, en: Weld at each end of that lap}
    clause: 7.2.9
    class: dominant
    waivable: true
    range: [0, 1000]
    limit: {min: 3 * diameter_mm}

  cantilevers:
    like: supplementary_check
    name: {zh: 悬挑构件连接, en: Connection of cantilevers}
    clause: 4.2.2
    class: dominant
    waivable: true
    requirement:
      zh: 抗震设计时，分开预制的阳台、挑檐与楼板、屋面板焊接或锚拉牢固
      en: In seismic design, a separate balcony or eave is welded or tied to its slab

  stairs:
    like: supplementary_check
    name: {zh: 楼梯焊接, en: Stair welds}
    clause: 7.3.4
    class: dominant
    waivable: true
    requirement:
      zh: 梯段与平台板、平台板与墙板均经预埋件焊连
      en: Flights are welded to landings, and landings to walls, through inserts

  rustproofing:
    like: supplementary_check
    name: {zh: 连接件防锈, en: Rustproofing of connections}
    clause: 7.1.6
    covers: [4.3.3]
    class: general
    requirement:
      zh: 焊后清理干净，涂防锈漆，用砂浆抹平
      en: Cleaned after welding, painted and covered flush with mortar

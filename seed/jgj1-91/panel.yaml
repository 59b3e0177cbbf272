name: {zh: 大板制作, en: Precast panels}
aliases: [大板, 预制大板, 预制构件, 大板成品]
division: {zh: 主体结构（混凝土结构）, en: Main structure (concrete)}
sub_item: {zh: 装配式结构, en: Precast structure}
capacity: quantity
rests_on: [production, mould, reinforcement, wall_detailing]

facts:
  panel: {like: panel}
  quantity: {like: quantity}
  length_mm: {like: length_mm}
  insulated: {name: {zh: 带保温层的墙板, en: Insulated wall panel}, aliases: [复合外墙板], type: flag}
  grade: {like: noted_grade}

sample:
  clause: 8.4.3
  basis: interpreted
  note:
    zh: 本规程未给出抽样数量，所引 GBJ 321 未经核对，取 5% 且不少于 3 件
    en: No sample is given and the cited GBJ 321 is unchecked, so 5% and at least 3 is used
  rows: {share: 5%, of: quantity, at_least: 3}

items:
  no_serious_defect: {like: no_serious_defect}

  length:
    like: tolerance_row
    name: {zh: 高（长）度, en: Height or length}
    aliases: [长度, 高度, 长（高）度]
    clause: 8.4.4
    table: 8.4.4
    limit:
      - {when: {panel: wall}, min: -7, max: 4}
      - {when: {panel: floor}, min: -8, max: 0}

  width:
    like: tolerance_row
    name: {zh: 宽度, en: Width}
    clause: 8.4.4
    table: 8.4.4
    limit:
      - {when: {panel: wall}, plus_minus: 4}
      - {when: {panel: floor}, min: -8, max: 0}

  thickness:
    like: tolerance_row
    name: {zh: 厚度, en: Thickness}
    clause: 8.4.4
    table: 8.4.4
    limit: {min: -3, max: 5}

  diagonal:
    like: tolerance_row
    name: {zh: 两对角线之差, en: Difference of diagonals}
    aliases: [对角线差, 对角线]
    clause: 8.4.4
    table: 8.4.4
    method: {zh: 尺量两条对角线, en: Tape both diagonals}
    limit:
      - {when: {panel: wall}, within: 8}
      - {when: {panel: floor}, within: 10}

  opening_diagonal:
    like: tolerance_row
    name: {zh: 门窗口对角线, en: Difference of an opening's diagonals}
    aliases: [门窗口对角线差]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    applies: {panel: wall}
    method: {zh: 尺量两条对角线, en: Tape both diagonals}
    limit: {within: 5}

  opening_offset:
    like: tolerance_row
    name: {zh: 门窗口位移, en: Opening offset}
    aliases: [门窗洞口位移]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    applies: {panel: wall}
    limit: {within: 10}

  bow:
    like: tolerance_row
    name: {zh: 侧向弯曲, en: Bow}
    aliases: [侧弯]
    clause: 8.4.4
    table: 8.4.4
    method: {zh: 拉线，尺量最大弯曲处, en: String line and rule at the deepest point}
    limit: {within: length_mm / 1000}

  flatness:
    like: tolerance_row
    name: {zh: 表面平整, en: Flatness}
    aliases: [表面平整度, 平整度, 表面平整（2 m直尺检查）]
    clause: 8.4.4
    table: 8.4.4
    covers: [3.4.3]
    method: {zh: 用 2 m 直尺检查, en: 2 m straightedge}
    limit: {within: 5}

  warp:
    like: tolerance_row
    name: {zh: 翘曲, en: Warp}
    aliases: [扭翘, 翘曲（2 m直尺检查）]
    clause: 8.4.4
    table: 8.4.4
    method: {zh: 用 2 m 直尺检查, en: 2 m straightedge}
    limit: {within: 3}

  insert_offset:
    like: tolerance_row
    name: {zh: 预埋件中心位移, en: Insert offset}
    aliases: [预埋件位移, 预埋件中心线位置]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    limit: {within: 10}

  dowel_length:
    like: tolerance_row
    name: {zh: 插筋露出长度, en: Dowel projection}
    aliases: [插筋外露长度]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    limit: {min: -10, max: 20}

  loop_height:
    like: tolerance_row
    name: {zh: 吊环外露高度, en: Lifting loop projection}
    aliases: [吊环留出高度]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    limit: {min: -5, max: 15}

  insert_level:
    like: tolerance_row
    name: {zh: 预埋件凸出及凹进设计位置, en: Insert proud or sunk}
    aliases: [预埋件凸出及凹进, 预埋件平面高差]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    limit: {within: 3}

  bar_offset:
    like: tolerance_row
    name: {zh: 外露主筋水平偏差, en: Horizontal offset of projecting main bars}
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    applies: {panel: floor}
    limit: {plus_minus: 10}

  shaft_insert_level:
    like: tolerance_row
    name: {zh: 电梯井壁板预埋件凸出墙面, en: Lift shaft insert proud of the face}
    clause: 8.4.4
    table: 8.4.4
    basis: interpreted
    note:
      zh: 表中该行的单元格已错位，电梯井壁板按墙板取用
      en: The row's cells are displaced; a shaft panel is read as a wall panel
    waivable: true
    applies: {panel: wall}
    limit: {within: 5}

  shaft_insert_offset:
    like: tolerance_row
    name: {zh: 电梯井壁板预埋件中心位移, en: Lift shaft insert offset}
    clause: 8.4.4
    table: 8.4.4
    basis: interpreted
    note:
      zh: 表中该行的单元格已错位，电梯井壁板按墙板取用
      en: The row's cells are displaced; a shaft panel is read as a wall panel
    waivable: true
    applies: {panel: wall}
    limit: {within: 10}

  side_loop_length:
    like: tolerance_row
    name: {zh: 侧向锚环外露长度, en: Side loop projection}
    aliases: [锚环外露长度]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    applies: {panel: wall}
    limit: {plus_minus: 10}

  hole_offset:
    like: tolerance_row
    name: {zh: 预留洞中心线位移, en: Hole offset}
    aliases: [预留洞位移, 预留孔中心线位移]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    limit: {within: 5}

  large_hole_offset:
    like: tolerance_row
    name: {zh: 预留洞中心线位移（洞尺寸大于 250×250 或 Φ250）, en: Offset of a hole over 250 mm}
    aliases: [大预留洞中心线位移]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    limit: {within: 15}

  conduit_offset:
    like: tolerance_row
    name: {zh: 预埋电线管中心（在板厚方向）位移, en: Conduit offset through the thickness}
    aliases: [预埋电线管中心位移, 预埋电线管位移]
    clause: 8.4.4
    table: 8.4.4
    waivable: true
    limit: {within: 10}

  production_accepted:
    like: supplementary_check
    name: {zh: 构件生产已验收, en: Production accepted}
    clause: 8.4.3
    class: dominant
    accepted: production
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement: {zh: 本批构件的混凝土及生产过程检验合格, en: The concrete and casting of these panels have passed}

  structural_performance:
    like: supplementary_check
    name: {zh: 结构性能检验, en: Structural performance test}
    clause: 8.4.3
    class: dominant
    waivable: true
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement: {zh: 按 GBJ 204 和 GBJ 321 检验合格, en: Tested and passed under GBJ 204 and GBJ 321}

  edges:
    like: supplementary_check
    name: {zh: 构件边缘, en: Panel edges}
    clause: 8.4.5
    class: general
    requirement: {zh: 边缘有保护，无损伤, en: Protected and undamaged}

  repairs:
    like: supplementary_check
    name: {zh: 非结构性损伤修补, en: Repair of minor damage}
    clause: 8.4.6
    class: general
    waivable: true
    requirement:
      zh: 已及时用防水、耐久的粘合剂或其他有效方法修好
      en: Mended at once with a durable waterproof adhesive or by another sound method

  structural_damage:
    like: supplementary_check
    name: {zh: 结构性损伤处理, en: Structural damage}
    clause: 8.4.6
    class: dominant
    waivable: true
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 处理方案经设计、施工和制作单位商定
      en: Dealt with as the designer, the contractor and the maker agreed

  stamp:
    like: supplementary_check
    name: {zh: 合格章, en: Pass stamp}
    clause: 8.4.7
    class: general
    requirement: {zh: 检验合格并盖章后才入库, en: Passed and stamped before it goes into store}

  factory_finish:
    like: supplementary_check
    name: {zh: 厂内装修, en: Finishing at the works}
    clause: 8.3.9
    covers: [3.4.2]
    class: advisory
    waivable: true
    applies: {panel: wall}
    requirement:
      zh: 门窗、五金、油漆、玻璃、空腔防水剂和外饰面在厂内做完
      en: Joinery, paint, glazing, cavity waterproofer and the outer finish are done at the works

  drip_line:
    like: supplementary_check
    name: {zh: 阳台板滴水线, en: Balcony drip}
    clause: 3.3.5
    class: general
    waivable: true
    applies: {panel: floor}
    requirement: {zh: 板底前沿和两侧均有滴水线, en: The soffit has a drip along the front and both sides}

  insulation_thickness:
    like: supplementary_size
    name: {zh: 保温层厚度, en: Insulation thickness}
    clause: 3.2.2
    class: general
    applies: {insulated: true}
    range: [0, 350]
    method: {zh: 尺量或钻孔取芯, en: Measure as laid or on a core}
    limit: {min: 40}

  insulation_moisture:
    name: {zh: 保温材料重量含水率（湿法复合）, en: Insulation moisture by weight (wet process)}
    aliases: [保温材料含水率]
    clause: 3.2.2
    basis: printed
    type: number
    class: general
    supplementary: true
    waivable: true
    applies: {insulated: true}
    unit: "%"
    range: [0, 300]
    method: {zh: 取样烘干称重, en: Dry and weigh a sample}
    limit: {max: 10}

  insulation_continuous:
    like: supplementary_check
    name: {zh: 保温层连续, en: Continuous insulation}
    clause: 3.2.2
    class: advisory
    applies: {insulated: true}
    requirement:
      zh: 保温材料轻质、吸水率低，除门窗洞口周边外没有贯通的混凝土肋
      en: Light and low in absorption, with no concrete rib through it except round openings

  connector_rustproofing:
    like: supplementary_check
    name: {zh: 穿保温层连接件防锈, en: Rustproofing of ties through the insulation}
    clause: 3.2.2
    class: dominant
    waivable: true
    applies: {insulated: true}
    requirement:
      zh: 无肋复合板的连接铁件防锈年限与结构相当
      en: In a ribless panel the steel ties are protected for the life of the structure

  insulation_records:
    like: supplementary_check
    name: {zh: 保温层隐检记录, en: Records of the insulation as laid}
    clause: 8.4.3
    class: general
    applies: {insulated: true}
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 每块板都记有密度、厚度、含水率、铺放间距及遇埋件和钢筋的处理
      en: Each panel has its density, thickness, moisture, spacing and clashes with steel recorded

  thermal_test:
    like: supplementary_check
    name: {zh: 热工性能检验, en: Thermal test}
    clause: 8.4.3
    class: general
    applies: {insulated: true}
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 每三个月（工期更短时每项工程）抽 3 块板，做 3 组 9 块试件
      en: Three panels and nine specimens in three groups, every three months or once on a shorter job

name: {zh: 屋（楼）面板安装, en: Roof and floor panels}
aliases: [楼板安装, 屋面板安装, 楼面板安装, 楼（屋）面板安装]
division: {zh: 主体结构, en: Main structure}
sub_item: {zh: 屋（楼）面板安装, en: Roof and floor panels}
capacity: quantity
rests_on: [panel_delivery]

facts:
  quantity: {like: quantity, aliases: [板材数量]}
  thickness_mm: {like: panel_thickness_mm}
  width_mm: {like: panel_width_mm}
  support:
    name: {zh: 支座类型, en: Support}
    aliases: [支座]
    type: choice
    choices:
      masonry: {name: {zh: 砌体墙, en: Masonry wall}, aliases: [砌体]}
      concrete: {name: {zh: 钢筋混凝土梁, en: Concrete beam}, aliases: [混凝土, 混凝土梁]}
      steel: {name: {zh: 钢结构, en: Steelwork}, aliases: [钢梁]}
    per_reading: true
  joint_width_mm: {like: joint_width_mm}

sample:
  clause: 8.9.1
  basis: interpreted
  note: {zh: 标准未规定抽样数量，取 10% 且不少于 3 件, en: "The standard gives no sample; 10%, and at least 3, is used"}
  rows: {share: 10%, of: quantity, at_least: 3}

items:
  moisture: {like: moisture}

  bearing_length:
    like: length
    name: {zh: 支承长度, en: Bearing length}
    aliases: [搁置长度, 支座承压区长度]
    clause: 5.5.23
    class: dominant
    sampled: true
    range: [0, 2000]
    limit:
      - {when: {support: masonry}, min: 110}
      - {when: {support: [concrete, steel]}, min: 90}

  overhang_length:
    like: length
    name: {zh: 沿板长外挑长度, en: Overhang along the panel}
    aliases: [板长方向外挑长度]
    clause: 8.6.10
    class: dominant
    waivable: true
    limit: {max: 3 * thickness_mm}

  overhang_width:
    like: length
    name: {zh: 沿板宽外挑长度, en: Overhang across the panel}
    aliases: [板宽方向外挑长度]
    clause: 8.6.10
    class: dominant
    waivable: true
    limit: {max: 1/3 * width_mm}

  no_serious_defect: {like: no_serious_defect}

  # Table 8.9.1-2
  axis_offset:
    like: tolerance
    name: {zh: 轴线位移, en: Axis offset}
    aliases: [轴线位置偏移, 轴线偏移]
    clause: 8.9.1
    table: 8.9.1-2
    method: {zh: 用经纬仪或拉线和尺量检查, en: "Theodolite, or line and tape"}
    limit: {within: 3}

  soffit_step:
    like: tolerance
    name: {zh: 相邻板底平整度, en: Step between soffits}
    aliases: [相邻板底高差]
    clause: 8.9.1
    table: 8.9.1-2
    method: {zh: 用钢尺检查, en: Steel rule}
    limit: {within: 3}

  joint_deviation:
    like: tolerance
    name: {zh: 板缝偏差, en: Deviation of joints}
    aliases: [板缝宽度偏差]
    clause: 8.9.1
    table: 8.9.1-2
    method: {zh: 用钢尺检查, en: Steel rule}
    limit: {within: 5}

  flatness:
    like: tolerance
    name: {zh: 表面平整度, en: Flatness}
    aliases: [平整度]
    clause: 8.9.1
    table: 8.9.1-2
    method: {zh: 用 2 m 靠尺和楔形塞尺检查, en: 2 m straightedge and wedge gauge}
    limit: {within: 6}

  # Supplementary: laying
  materials: {like: panels_accepted}

  permitted_location: {like: permitted_location}

  right_way_up:
    like: extra_check
    name: {zh: 板材正反面, en: Right way up}
    clause: 8.6.1
    class: dominant
    waivable: false
    requirement:
      zh: 已确认主筋位置，未反向吊运、安装
      en: The main bars were located, and no panel was lifted or laid upside down

  lifting:
    like: extra_check
    name: {zh: 吊装工具, en: Lifting}
    clause: 8.6.2
    class: general
    waivable: false
    requirement:
      zh: 用工具安装，未用钢丝绳直接吊装或用撬杠调位
      en: "With proper gear: no bare wire rope, and no crowbar"

  construction_load:
    like: extra_check
    name: {zh: 施工荷载, en: Construction loads}
    clause: 8.6.3
    class: dominant
    waivable: false
    requirement: {zh: 不超过设计荷载，板材未用作屋架支撑, en: "Within the design load, and no panel braces a truss"}

  walk_boards:
    like: extra_check
    name: {zh: 跳板, en: Walk boards}
    clause: 8.6.4
    class: general
    waivable: false
    requirement:
      zh: 板长 1/3 处横铺两道跳板，临时荷载放在其上
      en: Two lie across the third points, and carry any temporary load

  not_shortened:
    like: extra_check
    name: {zh: 严禁锯短, en: No shortened panels}
    aliases: [未锯短]
    clause: 8.6.5
    class: dominant
    waivable: false
    requirement: {zh: 没有锯短使用的板, en: No panel has been sawn short}

  no_chases:
    like: extra_check
    name: {zh: 板面不开槽, en: No chases}
    clause: 8.6.6
    class: advisory
    waivable: false
    requirement: {zh: 板面未开槽, en: The panels are not chased}

  chases:
    like: extra_check
    name: {zh: 开槽方式, en: Any chases}
    clause: 8.6.6
    class: dominant
    requirement: {zh: 仅在上表面沿板长开槽，并避开钢筋, en: "Only on top, along the panel and clear of its bars"}

  proper_tools: {like: proper_tools}

  bedding:
    like: extra_check
    name: {zh: 坐浆, en: Bedding}
    clause: 8.6.7
    class: dominant
    waivable: false
    requirement: {zh: 支座处用粘结砂浆坐浆, en: Laid on bonding mortar}

  # Supplementary: connections and roofs
  anchor_bars_on_support:
    like: extra_check
    name: {zh: 支座内锚固筋, en: Anchor bars over the support}
    clause: 5.5.23
    class: dominant
    waivable: false
    requirement:
      zh: 端部 3 根横向锚固筋中至少 2 根在承压区内
      en: At least two of the three end bars lie over the bearing

  top_ties:
    like: extra_check
    name: {zh: 板顶拉结筋, en: Top ties}
    clause: 8.6.8
    class: dominant
    waivable: false
    requirement: {zh: 置于上部企口内，并用胶粘剂灌实, en: "In the top groove, which is filled with adhesive"}

  joint_bars:
    like: extra_check
    name: {zh: 板缝构造钢筋, en: Bars in the joints}
    clause: 8.6.9
    covers: [6.3.7]
    class: dominant
    waivable: false
    requirement: {zh: 按设计设置，并与支座铁件拉结, en: "As designed, and tied to the inserts in the supports"}

  support_inserts:
    like: extra_check
    name: {zh: 支座预埋件, en: Inserts in the supports}
    clause: 5.5.24
    class: dominant
    waivable: false
    requirement:
      zh: 60 mm×60 mm×3 mm，间距 600 mm（板宽），焊 10 mm 弯钩筋与板缝钢筋拉结
      en: 60 × 60 × 3 mm at 600 mm (a panel's width), each with a welded 10 mm hook tied to the joint bar

  rustproofing: {like: rustproofing}

  sealant_depth: {like: sealant_depth}

  roof_vents:
    like: extra_length
    name: {zh: 每个排湿排气孔负担的屋面面积, en: Roof area for each vent}
    clause: 4.3.8
    class: general
    unit: m²
    range: [0.1, 100000]
    method: {zh: 屋面面积除以孔数, en: Divide the roof's area by its vents}
    limit: {max: 50}

  vapour_barrier:
    like: extra_check
    name: {zh: 隔汽涂层, en: Vapour barrier}
    clause: 4.3.8
    class: general
    requirement: {zh: 单一板材屋面的板底有隔汽涂层, en: A roof of panels alone is coated underneath}

  roofing_base:
    like: extra_check
    name: {zh: 防水层基层, en: Base of the roofing}
    clause: 5.5.25
    class: general
    requirement: {zh: 防水层未直接做在板顶, en: The waterproofing is not laid straight on the panels}

  fall_thickness:
    like: extra_length
    name: {zh: 找坡层最薄处厚度, en: Thinnest part of the fall}
    clause: 5.5.25
    class: advisory
    limit: {min: 50}

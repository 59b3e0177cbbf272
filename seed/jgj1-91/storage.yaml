name: {zh: 大板运输与堆放, en: Panel transport and storage}
aliases: [堆放, 运输、堆放, 构件堆放]
division: {zh: 主体结构（混凝土结构）, en: Main structure (concrete)}
sub_item: {zh: 装配式结构, en: Precast structure}
capacity: quantity

facts:
  panel: {like: panel, optional: true}
  quantity: {like: quantity, optional: true}
  grade: {like: noted_grade}

items:
  lean_angle:
    name: {zh: 墙板靠放倾斜度, en: Lean of racked wall panels}
    aliases: [倾斜度, 靠放角度]
    clause: 9.2.2
    basis: printed
    type: number
    class: general
    waivable: true
    unit: °
    range: [-90, 90]
    method: {zh: 用坡度尺量与铅垂线的夹角, en: Inclinometer against the vertical}
    limit: {min: 5, max: 10}

  aisle_width:
    name: {zh: 堆垛间通道宽度, en: Aisle between stacks}
    aliases: [通道宽度]
    clause: 9.2.2
    basis: printed
    type: number
    class: advisory
    unit: m
    range: [0, 20]
    method: {zh: 尺量检查, en: Measure with a tape}
    limit: {min: 0.8, max: 1.2}

  stack_count:
    name: {zh: 每垛块数, en: Slabs in a stack}
    aliases: [堆放层数, 码放层数]
    clause: 9.2.3
    basis: printed
    type: number
    class: advisory
    range: [0, 100]
    whole: true
    method: {zh: 清点, en: Count}
    limit: {max: 6}

  site_layout:
    like: supplementary_check
    name: {zh: 道路及现场布置, en: Roads and site layout}
    clause: 9.1.2
    covers: [9.1.1]
    class: general
    requirement:
      zh: 进场和场内道路平整坚实、排水可靠；吊车范围内无障碍，堆场够用
      en: Roads to and on the site are level, firm and drained; the crane's reach is clear and has room for panels

  ring_road:
    like: supplementary_check
    name: {zh: 场内循环道路, en: Ring road}
    clause: 9.1.2
    class: advisory
    requirement: {zh: 场内运输道路成环, en: Site traffic can circulate}

  transport:
    like: supplementary_check
    name: {zh: 大板运输, en: Transport}
    clause: 9.2.1
    class: general
    requirement:
      zh: 检查合格后才装运；用专用架稳固，饰面朝外，行车平缓
      en: Only passed panels travel, secured on purpose-made frames with the finish outward, and driven gently

  upright_transport:
    like: supplementary_check
    name: {zh: 立运, en: Carried upright}
    clause: 9.2.1
    class: advisory
    requirement:
      zh: 立放运输；带工具式预应力筋吊具的可平运
      en: Upright, unless the prestressed lifting gear stays on

  racks:
    like: supplementary_check
    name: {zh: 墙板支架, en: Wall panel racks}
    clause: 9.2.2
    class: general
    waivable: true
    requirement:
      zh: 支架刚度足够、支垫稳固；靠放对称、饰面朝外；防水构造和门窗口角有保护
      en: Stiff and firmly set; leaning panels are balanced with the finish outward;
        weathering details and opening corners are protected

  linked_racks:
    like: supplementary_check
    name: {zh: 插放架连接, en: Slot racks tied together}
    clause: 9.2.2
    class: advisory
    waivable: true
    requirement: {zh: 相邻插放架连为一体, en: Neighbouring racks are joined}

  stack_order:
    like: supplementary_check
    name: {zh: 分区配套堆放, en: Order of stacks}
    clause: 9.2.2
    class: general
    requirement:
      zh: 按吊装顺序和型号分区，均在吊车范围内
      en: Grouped by type and lifting order, within the crane's reach

  dunnage:
    like: supplementary_check
    name: {zh: 楼板、屋面板支垫, en: Bearers under slabs}
    clause: 9.2.3
    class: general
    waivable: true
    requirement:
      zh: 分型号码垛，支点正确；底层垫木通长，各层垫平垫实、上下对齐
      en: One type to a stack on the right points; bottom bearers run full length, and all are firm and in line

  leaning_slabs:
    like: supplementary_check
    name: {zh: 楼板靠放, en: Leaning slabs}
    clause: 9.2.3
    class: general
    waivable: true
    requirement:
      zh: 分型号，沿受力方向对称靠放
      en: Sorted by type and balanced, along the direction of span

  ground:
    like: supplementary_check
    name: {zh: 堆放场地, en: Storage ground}
    clause: 9.2.4
    class: general
    requirement: {zh: 坚实稳固，不积水, en: Firm and well drained}

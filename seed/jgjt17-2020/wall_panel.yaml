name: {zh: 墙板安装, en: Wall panels}
aliases: [墙板, 外墙板安装, 隔墙板安装]
division: {zh: 主体结构, en: Main structure}
sub_item: {zh: 墙板安装, en: Wall panels}
capacity: quantity
rests_on: [panel_delivery]

facts:
  use:
    name: {zh: 墙板类别, en: Use}
    aliases: [用途]
    type: choice
    choices:
      exterior: {name: {zh: 外墙板, en: Exterior}, aliases: [外墙]}
      partition: {name: {zh: 隔墙板, en: Partition}, aliases: [隔墙, 内墙板]}
  quantity: {like: quantity, aliases: [板材数量]}
  thickness_mm: {like: panel_thickness_mm}
  width_mm: {like: panel_width_mm, optional: true}
  total_height_m:
    name: {zh: 全高, en: Total height}
    aliases: [总高度]
    type: number
    unit: m
    range: [0.5, 700]
    per_reading: true
  joint_width_mm: {like: joint_width_mm}

sample:
  clause: 8.9.1
  basis: interpreted
  note: {zh: 标准未规定抽样数量，取 10% 且不少于 3 件, en: "The standard gives no sample; 10%, and at least 3, is used"}
  rows: {share: 10%, of: quantity, at_least: 3}

items:
  moisture: {like: moisture}

  lintel_bearing:
    like: length
    name: {zh: 过梁板支承长度, en: Lintel bearing}
    aliases: [过梁支承长度, 过梁板进入支座长度]
    clause: 8.7.5
    class: dominant
    waivable: true
    limit: {min: 200}

  cantilever:
    like: length
    name: {zh: 悬臂长度, en: Cantilever}
    aliases: [悬挑长度]
    clause: 5.5.28
    class: dominant
    waivable: true
    limit: {max: 6 * thickness_mm}

  cut_width:
    like: length
    name: {zh: 切割后板宽, en: Width of cut panels}
    aliases: [补板宽度]
    clause: 8.7.6
    class: advisory
    limit: {min: 200}

  no_serious_defect: {like: no_serious_defect}

  # Table 8.9.1-3
  axis_offset:
    like: tolerance
    name: {zh: 轴线位置偏移, en: Axis offset}
    aliases: [轴线位移, 轴线偏移]
    clause: 8.9.1
    table: 8.9.1-3
    method: {zh: 用经纬仪或拉通线尺量检查, en: "Theodolite, or through line and tape"}
    limit: {within: 3}

  plumb_storey:
    like: tolerance
    name: {zh: 墙面垂直度（每层）, en: Plumb per storey}
    aliases: [垂直度（每层）, 每层垂直度, 墙面垂直度每层, 墙面垂直度, 垂直度]
    clause: 8.9.1
    table: 8.9.1-3
    method: {zh: 用线锤和 2 m 托线板检查, en: Plumb bob and 2 m plumb rule}
    limit:
      - when: {use: {given: true, one_of: [partition]}}
        within: 5
        basis: interpreted
        note:
          zh: 表中只印一个 5，按两类墙板合并的单元格理解
          en: The table prints one 5, read as a cell merged across both columns
      - {within: 5}

  plumb_total:
    like: tolerance
    name: {zh: 墙面垂直度（全高）, en: Plumb over the full height}
    aliases: [垂直度（全高）, 全高垂直度, 墙面垂直度全高]
    clause: 8.9.1
    table: 8.9.1-3
    basis: interpreted
    note:
      zh: 表中隔墙板一格不清，全高垂直度只用于外墙板
      en: The partition column is unclear here, so the row is applied to outer walls alone
    waivable: true
    applies: {use: exterior}
    method: {zh: 用经纬仪或重锤挂线和尺量检查, en: "Theodolite, or plumb line and tape"}
    limit:
      - {when: {total_height_m: {max: 40}}, within: 20}
      - {when: {total_height_m: {above: 40}}, within: total_height_m * 1000 / 2000}

  flatness:
    like: tolerance
    name: {zh: 表面平整度, en: Flatness}
    aliases: [平整度, 墙面平整度]
    clause: 8.9.1
    table: 8.9.1-3
    method: {zh: 用 2 m 靠尺和楔形塞尺检查, en: 2 m straightedge and wedge gauge}
    limit:
      - {when: {use: exterior}, within: 5}
      - {when: {use: partition}, within: 4}

  joint_step:
    like: tolerance
    name: {zh: 接缝高低差, en: Step at joints}
    aliases: [接缝高差, 拼缝高差]
    clause: 8.9.1
    table: 8.9.1-3
    limit:
      - {when: {use: exterior}, within: 5}
      - {when: {use: partition}, within: 4}

  opening_size:
    like: tolerance
    name: {zh: 门窗框高宽（后塞口）, en: Opening height and width}
    aliases: [门窗框高宽, 门窗洞口高、宽, 门窗洞口尺寸, 洞口尺寸]
    clause: 8.9.1
    table: 8.9.1-3
    waivable: true
    limit: {plus_minus: 5}

  window_offset:
    like: tolerance
    name: {zh: 外墙上下窗口偏移, en: Offset of windows between storeys}
    aliases: [上下窗口偏移, 窗口偏移]
    clause: 8.9.1
    table: 8.9.1-3
    waivable: true
    applies: {use: exterior}
    method: {zh: 以底层窗口为准，用经纬仪或吊线检查, en: Theodolite or plumb line from the lowest window}
    limit: {within: 10}

  # Supplementary: erecting
  materials: {like: panels_accepted}

  permitted_location: {like: permitted_location}

  lifting:
    like: extra_check
    name: {zh: 吊运和安装机具, en: Lifting}
    clause: 8.7.1
    class: general
    applies: {use: exterior}
    requirement: {zh: 用设备或工具吊运、安装, en: Lifted and fixed with proper gear}

  panel_layout:
    like: extra_check
    name: {zh: 排板和放线, en: Panel layout}
    clause: 8.7.2
    class: general
    waivable: false
    requirement: {zh: 有排板设计，安装位置已标在结构上, en: "Drawn beforehand, and marked on the structure"}

  erection_order:
    like: extra_check
    name: {zh: 安装顺序, en: Order of erection}
    clause: 8.7.4
    class: general
    waivable: false
    applies: {use: partition}
    requirement:
      zh: 从门洞向两端，无洞口时从一端起；门洞两侧用无企口板
      en: Outward from a door, which has square-edged jambs, or else from one end

  lintel_panels:
    like: extra_check
    name: {zh: 过梁板, en: Lintel panels}
    clause: 8.7.5
    class: dominant
    requirement: {zh: 洞口过梁为横装的条板, en: Lintels are panels laid flat}

  proper_tools:
    like: proper_tools
    covers: [8.7.6]

  drilling_after_set:
    like: extra_check
    name: {zh: 钻孔、开槽时机, en: Time of drilling and chasing}
    clause: 8.7.9
    class: dominant
    requirement: {zh: 板缝胶粘剂达到设计强度后才进行, en: Only once the joint adhesive has its design strength}

  leaf_thickness:
    like: extra_length
    name: {zh: 双层隔墙单层板厚, en: Leaf of a double partition}
    clause: 4.1.5
    class: dominant
    applies: {use: partition}
    limit: {min: 75}

  leaf_stagger:
    like: extra_length
    name: {zh: 双层隔墙错缝间距, en: Stagger of joints between leaves}
    clause: 4.1.5
    class: general
    applies: {use: partition}
    limit: {min: 200}

  kerb_height:
    like: kerb_height
    supplementary: true

  # Supplementary: connections and joints
  connections:
    like: extra_check
    name: {zh: 与主体结构连接, en: Connection to the structure}
    clause: 5.1.5
    covers: [5.1.3, 5.5.27, 5.5.28]
    class: dominant
    waivable: false
    requirement:
      zh: 两端支承，按设计可靠连接，能适应层间位移
      en: Held at both ends as designed, and free to follow storey drift

  brackets:
    like: extra_check
    name: {zh: 支撑件, en: Brackets}
    clause: 5.5.27
    class: dominant
    waivable: false
    applies: {use: exterior}
    requirement:
      zh: 竖板每块至少一个；横板每三块的两端各一个
      en: One under each upright panel, or at both ends of every three laid flat

  top_connector_spacing:
    like: extra_length
    name: {zh: 板顶连接件间距, en: Spacing of top connectors}
    clause: 5.5.29
    class: advisory
    range: [20, 50000]
    requirement: {zh: 连接件允许墙板变形, en: of a kind that lets the panel move}
    limit: {max: 600}

  hook_bolts:
    like: extra_check
    name: {zh: 钩头螺栓防热桥, en: Thermal breaks at hook bolts}
    clause: 5.5.30
    class: general
    applies: {use: exterior}
    requirement: {zh: 有适合当地气候的防热桥措施, en: Treated to suit the climate}

  rustproofing: {like: rustproofing}

  panel_joints:
    like: extra_check
    name: {zh: 板间拼缝, en: Joints between panels}
    clause: 8.7.3
    covers: [8.7.8]
    class: dominant
    waivable: false
    requirement:
      zh: 板面洁净，拼缝严密牢固，胶粘剂饱满均匀
      en: Clean, tight and firmly bonded, with adhesive full and even

  adhesive_squeezed:
    like: extra_check
    name: {zh: 拼缝挤浆, en: Adhesive squeezed out}
    clause: 8.7.8
    class: advisory
    waivable: false
    requirement: {zh: 安装时胶粘剂从拼缝挤出, en: Adhesive is pressed out of the joint as the panel goes in}

  perimeter_joints:
    like: extra_check
    name: {zh: 板与梁柱间缝隙, en: Gaps at beams and columns}
    clause: 5.5.29
    class: general
    waivable: false
    requirement: {zh: 柔性材料充填，弹性材料封缝, en: Flexibly packed and elastically sealed}

  joint_materials:
    like: extra_check
    name: {zh: 封堵和密封材料, en: Firestops and seals}
    clause: 3.2.23
    covers: [3.2.24]
    class: general
    method: {zh: 查质量证明文件, en: Read the products' documents}
    requirement:
      zh: 封堵材料符合 GB 23864、GB/T 24267，胶条符合 GB/T 24498
      en: Firestops meet GB 23864 and GB/T 24267, and gaskets GB/T 24498

  sealant_depth: {like: sealant_depth}

  joint_mesh_width:
    like: extra_length
    name: {zh: 拼缝、转角和门框边网格布宽度, en: "Width of mesh on joints, corners and door frames"}
    aliases: [网格布宽度]
    clause: 8.7.7
    basis: interpreted
    note: {zh: 条文建议 200 mm 宽，按下限取用, en: The clause advises 200 mm; it is taken as the least}
    class: advisory
    applies: {use: partition}
    limit: {min: 200}

  junction_mesh:
    like: extra_check
    name: {zh: 与结构接缝处网格布, en: Mesh at the structure}
    clause: 8.7.7
    class: general
    applies: {use: partition}
    requirement: {zh: 两侧接缝各贴两道玻纤网格布, en: Two layers of glass-fibre mesh on the joint at each end}

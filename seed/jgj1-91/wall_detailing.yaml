name: {zh: 承重墙板构造, en: Detailing of bearing wall panels}
aliases: [墙板构造]
division: {zh: 主体结构（混凝土结构）, en: Main structure (concrete)}
sub_item: {zh: 装配式结构, en: Precast structure}
capacity: quantity

facts:
  wall_type: {like: wall_type}
  hollow_core: {name: {zh: 空心板, en: Hollow-core panel}, type: boolean}
  seismic_grade: {like: seismic_grade}
  lower_storey: {name: {zh: 位于高层大板上部 7 层以下, en: Below the top 7 storeys of a high-rise}, type: boolean}
  grade: {like: grade}
  quantity: {like: quantity, optional: true}

items:
  least_grade:
    name: {zh: 墙板混凝土最低强度等级, en: Least grade of wall concrete}
    clause: 7.1.1
    table: 7.1.1
    basis: printed
    type: fact
    class: dominant
    fact: grade
    method: {zh: 核对设计文件和配合比通知单, en: Compare the drawings and the mix ticket}
    limit:
      - {when: {wall_type: [reinforced, ordinary], hollow_core: false}, min: 20}
      - {when: {wall_type: ordinary, hollow_core: true, seismic_grade: [second, third]}, min: 25}
      - {when: {wall_type: ordinary, hollow_core: true, seismic_grade: [fourth, non_seismic]}, min: 20}
      - {when: {wall_type: [lightweight_inner, fly_ash], seismic_grade: [second, third]}, min: 20}
      - {when: {wall_type: [lightweight_inner, fly_ash], seismic_grade: [fourth, non_seismic]}, min: 15}
      - {when: {wall_type: [lightweight_outer, vibrated_brick]}, min: 15}
      - {gap: {zh: 表 7.1.1 的钢筋混凝土墙板只列实心板, en: table 7.1.1 lists reinforced concrete walls only as solid}}

  brick_grade:
    name: {zh: 砖强度等级, en: Grade of bricks}
    clause: 7.1.1
    basis: printed
    type: number
    class: dominant
    applies: {wall_type: vibrated_brick}
    unit: MPa
    range: [0, 60]
    method: {zh: 检查强度试验报告，填等级的数值, en: Read the test report and enter the number of the grade}
    limit: {min: 7.5}

  mortar_grade:
    name: {zh: 砂浆强度等级, en: Grade of mortar}
    clause: 7.1.1
    basis: printed
    type: number
    class: advisory
    supplementary: true
    applies: {wall_type: vibrated_brick}
    unit: MPa
    range: [0, 60]
    method: {zh: 检查强度试验报告，填等级的数值, en: Read the test report and enter the number of the grade}
    limit: {min: 10}

  solid_thickness:
    like: required_size
    name: {zh: 实心混凝土墙板厚度, en: Thickness of a solid concrete wall}
    clause: 7.1.2
    table: 7.1.2
    class: dominant
    applies: {wall_type: [reinforced, ordinary, lightweight_inner, lightweight_outer, fly_ash], hollow_core: false}
    range: [0, 1000]
    limit:
      - {when: {seismic_grade: second}, min: 160}
      - {when: {seismic_grade: third}, min: 140}
      - {when: {seismic_grade: fourth, lower_storey: false}, min: 120}
      - {when: {seismic_grade: fourth, lower_storey: true}, min: 140}
      - {when: {seismic_grade: non_seismic}, min: 120}

  advised_thickness:
    like: supplementary_size
    name: {zh: 轻集料、空心及振动砖墙板厚度, en: Thickness of a lightweight or hollow or brick wall}
    clause: 7.1.2
    class: advisory
    applies: [{wall_type: [lightweight_inner, lightweight_outer, vibrated_brick]}, {hollow_core: true}]
    range: [0, 1000]
    limit: {min: 140}

  core_web:
    like: required_size
    name: {zh: 芯孔间肋宽及板面厚度, en: Webs and faces beside the cores}
    clause: 7.1.2
    class: dominant
    applies: {hollow_core: true}
    range: [0, 200]
    limit: {min: 25}

  core_plug:
    like: required_size
    name: {zh: 板顶缩孔或填实高度, en: Depth of cores narrowed or filled at the top}
    clause: 7.1.2
    class: dominant
    applies: {hollow_core: true}
    range: [0, 700]
    limit: {min: 80}

  core_edge:
    like: required_size
    name: {zh: 板边至第一孔距离, en: Edge to the first core}
    clause: 7.1.2
    class: dominant
    applies: {hollow_core: true}
    range: [0, 1500]
    limit: {min: 200}

  solid_zones:
    like: supplementary_check
    name: {zh: 不抽孔部位, en: Places without cores}
    clause: 7.1.2
    class: advisory
    applies: {hollow_core: true}
    requirement: {zh: 吊环处和窗口下方为实心, en: Solid at lifting loops and under windows}

  brick_joint:
    like: required_size
    name: {zh: 振动砖墙板灰缝厚度, en: Joints in a vibrated brick wall}
    clause: 7.1.2
    class: general
    applies: {wall_type: vibrated_brick}
    range: [0, 200]
    limit: {min: 10, max: 12}

  brick_frame_width:
    like: required_size
    name: {zh: 振动砖墙板竖肋及边框宽度, en: Width of its concrete rib and frame}
    clause: 7.1.2
    class: dominant
    applies: {wall_type: vibrated_brick}
    range: [0, 500]
    method: {zh: 尺量，边框扣除键槽深度, en: Measure; the frame is taken net of the keys}
    limit: {min: 60}

  brick_frame:
    like: required_check
    name: {zh: 振动砖墙板构造, en: Make of a vibrated brick wall}
    clause: 7.1.2
    class: dominant
    applies: {wall_type: vibrated_brick}
    requirement:
      zh: 砖横排错缝；边框封闭并与砖咬合；无洞口的板中部有竖肋
      en: Bricks are staggered and toothed into a closed frame, and a blank panel has a central rib

  key_count:
    name: {zh: 每侧边键槽数量, en: Keys on each side}
    clause: 7.1.3
    basis: printed
    type: number
    class: dominant
    range: [0, 30]
    whole: true
    method: {zh: 清点, en: Count}
    limit: {min: 4}

  key_depth:
    like: supplementary_size
    name: {zh: 键槽深度, en: Key depth}
    clause: 7.1.3
    class: advisory
    range: [0, 250]
    limit: {min: 30}

  key_length:
    like: supplementary_size
    name: {zh: 键槽长度, en: Key length}
    clause: 7.1.3
    class: advisory
    range: [0, 1200]
    limit: {min: 150, max: 250}

  key_angle:
    name: {zh: 键槽端部斜面与水平面夹角, en: Slope of a key's ends}
    clause: 7.1.3
    basis: printed
    type: number
    class: advisory
    supplementary: true
    unit: °
    range: [0, 90]
    method: {zh: 角度尺量, en: Protractor}
    limit: {min: 30, max: 60}

  key_layout:
    like: required_check
    name: {zh: 键槽及角部缺口, en: Layout of keys and corner notches}
    clause: 7.1.4
    covers: [7.1.3, 7.1.5]
    class: dominant
    requirement:
      zh: 侧边键槽均布，上下墙板键槽成对，上下角留有连接缺口
      en: Side keys are evenly spread, keys above and below pair up, and each corner is notched

  round_holes:
    like: supplementary_check
    name: {zh: 孔洞形状, en: Shape of holes}
    clause: 7.1.6
    class: advisory
    waivable: true
    requirement: {zh: 做成圆孔, en: Round}

  plate_recess:
    like: supplementary_size
    name: {zh: 连接钢板凹入深度, en: Recess of connecting plates}
    clause: 7.1.6
    class: advisory
    waivable: true
    range: [0, 200]
    limit: {min: 10, max: 15}

  lintel_holes:
    like: supplementary_check
    name: {zh: 连梁开洞, en: Holes in lintels}
    clause: 7.1.7
    class: advisory
    waivable: true
    requirement:
      zh: 连梁及其锚固区不开洞；必须开时位于跨中和梁高中部 1/3，加套管并加密箍筋
      en: None in a lintel or its anchorage; if needed, in the middle third, sleeved and with closer links

  lintel_depth:
    like: supplementary_size
    name: {zh: 刀把板过梁高度, en: Lintel depth of an L-shaped panel}
    clause: 7.1.10
    class: advisory
    waivable: true
    range: [0, 3000]
    limit: {min: 500}

  services:
    like: required_check
    name: {zh: 墙板内电气及管线, en: Services in wall panels}
    clause: 3.3.1
    class: general
    waivable: true
    requirement:
      zh: 分户墙两侧暗盒不连通，穿墙暖气管已密封，过梁钢筋锚固区内无电气盒
      en: Boxes do not meet through a party wall, heating pipes are sealed, and no box sits where lintel bars anchor

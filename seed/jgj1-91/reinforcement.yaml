name: {zh: 墙板配筋, en: Wall panel reinforcement}
aliases: [墙板钢筋]
division: {zh: 主体结构（混凝土结构）, en: Main structure (concrete)}
sub_item: {zh: 钢筋, en: Reinforcement}
capacity: quantity

facts:
  wall_type: {like: wall_type}
  seismic_grade: {like: seismic_grade}
  storeys: {like: storeys}
  strengthened:
    name: {zh: 加强部位（顶层、底层、山墙、楼电梯间、端开间纵墙）, en: Strengthened zone}
    aliases: [加强部位]
    type: boolean
    per_reading: true
  diameter_mm: {like: diameter_mm}
  quantity: {like: quantity, optional: true}
  grade: {like: noted_grade}

items:
  cover:
    like: required_size
    name: {zh: 钢筋保护层厚度, en: Cover}
    aliases: [保护层厚度]
    clause: 7.1.2
    class: general
    range: [0, 90]
    method: {zh: 尺量或用保护层测定仪, en: Rule or cover meter}
    limit: {min: 10}

  outer_cover:
    like: required_size
    name: {zh: 外墙外侧钢筋保护层厚度, en: Cover on the outer face of an outer wall}
    clause: 7.1.2
    class: general
    waivable: true
    range: [0, 120]
    method: {zh: 尺量或用保护层测定仪, en: Rule or cover meter}
    limit: {min: 15}

  loop_size:
    like: required_size
    name: {zh: 侧边锚环直径, en: Size of side loops}
    clause: 7.1.3
    class: dominant
    range: [0, 50]
    method: {zh: 用卡尺量, en: Callipers}
    limit:
      - {when: {seismic_grade: [second, third]}, min: 8}
      - {when: {seismic_grade: [fourth, non_seismic]}, min: 6}

  joint_steel_ratio:
    name: {zh: 按接缝面积计的配筋率, en: Steel as a share of the joint's area}
    clause: 7.1.3
    covers: [7.1.4]
    basis: printed
    type: number
    class: dominant
    unit: "%"
    range: [0, 10]
    under_one: true
    method: {zh: 按实配钢筋计算, en: Work out from the bars as fixed}
    limit:
      - {when: {storeys: {max: 7}}, min: 0.12}
      - {when: {storeys: {min: 8}}, min: 0.22}

  key_steel_ratio:
    name: {zh: 按销键和节点面积计的配筋率, en: Steel as a share of the keys' area}
    clause: 7.1.3
    covers: [7.1.4]
    basis: printed
    type: number
    class: dominant
    unit: "%"
    range: [0, 10]
    under_one: true
    method: {zh: 按实配钢筋计算, en: Work out from the bars as fixed}
    limit: {min: 0.30}

  dowel_size:
    like: required_size
    name: {zh: 水平接缝连接钢筋直径, en: Size of dowels across horizontal joints}
    clause: 7.1.4
    class: dominant
    range: [0, 50]
    method: {zh: 用卡尺量, en: Callipers}
    limit: {min: 8}

  top_corner_size:
    like: required_size
    name: {zh: 上角连接钢筋直径, en: Size of top corner bars}
    clause: 7.1.5
    class: dominant
    waivable: true
    range: [0, 50]
    method: {zh: 用卡尺量, en: Callipers}
    limit:
      - {when: {storeys: {max: 7}}, min: 8}
      - {when: {storeys: {min: 8}}, min: 12}

  foot_corner_size:
    like: required_size
    name: {zh: 下角连接钢筋直径, en: Size of bottom corner bars}
    clause: 7.1.5
    class: dominant
    range: [0, 50]
    method: {zh: 用卡尺量, en: Callipers}
    limit: {min: 8}

  connecting_bars:
    like: required_check
    name: {zh: 连接钢筋设置, en: Layout of connecting bars}
    clause: 7.1.5
    covers: [7.1.4]
    class: dominant
    requirement:
      zh: 每角 2 根，上角的钢筋或钢板与板顶水平筋焊接；水平缝钢筋不少于同层墙体钢筋
      en: Two at each corner, with top bars or plates welded to the top steel;
        no less steel crosses a horizontal joint than the wall has

  square_holes:
    like: required_check
    name: {zh: 方孔转角, en: Corners of square holes}
    clause: 7.1.6
    class: dominant
    waivable: true
    requirement:
      zh: 抹成小圆角，并配至少 2Φ8 钢筋或 Φ4 网片
      en: Rounded, with at least two 8 mm bars or a 4 mm mesh

  hole_trimming:
    like: required_check
    name: {zh: 小洞口周边钢筋, en: Bars round small holes}
    clause: 7.1.7
    class: dominant
    waivable: true
    applies: {wall_type: reinforced}
    requirement:
      zh: 小于 800 mm 的洞，补筋不少于被切断的面积或每边 2Φ12
      en: A hole under 800 mm has the steel that it cuts replaced, or two 12 mm bars a side

  hole_anchorage:
    like: required_size
    name: {zh: 洞口钢筋伸入墙内长度, en: Anchorage of bars round holes}
    clause: 7.1.7
    class: dominant
    waivable: true
    applies: {wall_type: reinforced}
    range: [0, 3000]
    limit: {min: 40 * diameter_mm}

  edge_bars:
    like: required_check
    name: {zh: 板边及洞边竖向钢筋, en: Vertical bars at edges and openings}
    clause: 7.1.8
    class: dominant
    applies: {wall_type: reinforced}
    requirement:
      zh: 至少 2Φ14 并贯通全高；二、三级抗震时焊接连接
      en: At least two 14 mm bars, continuous up the building, and welded in seismic grades 2 and 3

  distribution_ratio:
    name: {zh: 分布钢筋配筋率, en: Ratio of distribution steel}
    clause: 7.1.8
    table: 7.1.8
    basis: printed
    type: number
    class: dominant
    applies: {wall_type: reinforced}
    unit: "%"
    range: [0, 10]
    under_one: true
    method: {zh: 按实配钢筋计算, en: Work out from the bars as fixed}
    limit:
      - {when: {seismic_grade: second, strengthened: false}, min: 0.20}
      - {when: {seismic_grade: second, strengthened: true}, min: 0.25}
      - {when: {seismic_grade: [third, fourth, non_seismic], strengthened: false}, min: 0.15}
      - {when: {seismic_grade: [third, fourth, non_seismic], strengthened: true}, min: 0.20}

  distribution_size:
    like: required_size
    name: {zh: 分布钢筋直径, en: Size of distribution bars}
    clause: 7.1.8
    table: 7.1.8
    class: dominant
    applies: {wall_type: reinforced}
    range: [0, 50]
    method: {zh: 用卡尺量, en: Callipers}
    limit:
      - {when: {seismic_grade: second}, min: 8}
      - {when: {seismic_grade: [third, fourth, non_seismic]}, min: 6}

  horizontal_spacing:
    like: required_size
    name: {zh: 横向分布钢筋间距, en: Spacing of horizontal bars}
    clause: 7.1.8
    table: 7.1.8
    class: dominant
    applies: {wall_type: reinforced}
    range: [0, 5000]
    limit: {max: 300}

  vertical_spacing:
    like: required_size
    name: {zh: 竖向分布钢筋间距, en: Spacing of vertical bars}
    clause: 7.1.8
    table: 7.1.8
    class: dominant
    applies: {wall_type: reinforced}
    range: [0, 5000]
    limit: {max: 400}

  tie_size:
    like: required_size
    name: {zh: 拉结钢筋直径, en: Size of ties between layers}
    clause: 7.1.8
    table: 7.1.8
    class: dominant
    waivable: true
    applies: {wall_type: reinforced}
    range: [0, 50]
    method: {zh: 用卡尺量, en: Callipers}
    limit: {min: 6}

  tie_spacing:
    like: required_size
    name: {zh: 拉结钢筋间距, en: Spacing of ties between layers}
    clause: 7.1.8
    table: 7.1.8
    class: dominant
    waivable: true
    applies: {wall_type: reinforced}
    range: [0, 5000]
    limit:
      - {when: {seismic_grade: second}, max: 700}
      - {when: {seismic_grade: [third, fourth, non_seismic]}, max: 800}

  lintel_bars:
    like: required_check
    name: {zh: 过梁配筋, en: Lintel bars}
    clause: 7.1.8
    class: dominant
    waivable: true
    applies: {wall_type: reinforced, seismic_grade: [second, third]}
    requirement:
      zh: 上、下主筋各至少 2Φ8，全长设不小于 Φ6 的箍筋
      en: At least two 8 mm bars top and bottom, with links of 6 mm or more all along

  lintel_anchorage:
    like: required_size
    name: {zh: 过梁主筋锚固长度, en: Anchorage of lintel bars}
    clause: 7.1.8
    class: dominant
    waivable: true
    applies: {wall_type: reinforced, seismic_grade: [second, third]}
    range: [0, 3000]
    limit: {min: [40 * diameter_mm, 600]}

  lintel_link_spacing:
    like: required_size
    name: {zh: 过梁箍筋间距, en: Spacing of lintel links}
    clause: 7.1.8
    class: dominant
    waivable: true
    applies: {wall_type: reinforced, seismic_grade: [second, third]}
    range: [0, 3000]
    limit: {max: 150}

  light_bars:
    like: required_check
    name: {zh: 少筋墙板构造钢筋, en: Bars in a lightly reinforced wall}
    clause: 7.1.9
    class: dominant
    applies: {wall_type: [ordinary, lightweight_inner, lightweight_outer, fly_ash, vibrated_brick]}
    requirement:
      zh: 板顶和窗下至少 2Φ6，板底、两侧和洞边至少 2Φ4，均通长；竖筋间距超过 800 mm 时中间加 2Φ4
      en: Full-length pairs of 6 mm at the top and under windows, and of 4 mm at the foot, sides,
        jambs and in any gap over 800 mm

  light_lintel_bars:
    like: required_check
    name: {zh: 少筋墙板过梁配筋, en: Lintel bars in a lightly reinforced wall}
    clause: 7.1.9
    class: dominant
    waivable: true
    applies: {wall_type: [ordinary, lightweight_inner, lightweight_outer, fly_ash, vibrated_brick]}
    requirement:
      zh: 主筋至少 2Φ6，抗震设计至少 2Φ8；箍筋封闭且不小于 Φ4
      en: At least two 6 mm bars, or 8 mm in seismic design, in closed links of 4 mm or more

  light_link_spacing:
    like: supplementary_size
    name: {zh: 少筋墙板过梁箍筋间距, en: Link spacing in a lightly reinforced wall}
    clause: 7.1.9
    class: advisory
    waivable: true
    applies: {wall_type: [ordinary, lightweight_inner, lightweight_outer, fly_ash, vibrated_brick]}
    range: [0, 3000]
    limit: {max: 150}

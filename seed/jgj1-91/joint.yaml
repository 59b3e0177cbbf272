name: {zh: 板缝及销键混凝土, en: Joint and key concrete}
aliases: [板缝, 接缝, 板缝混凝土, 接缝混凝土, 灌缝]
division: {zh: 主体结构（混凝土结构）, en: Main structure (concrete)}
sub_item: {zh: 装配式结构, en: Precast structure}
capacity: quantity
rests_on: [erection, weld]

facts:
  grade: {like: grade}
  quantity: {like: quantity, name: {zh: 接缝数量, en: Number of joints}, optional: true}
  winter: {like: winter}
  membrane_cured: {name: {zh: 涂膜保水养护, en: Cured under a membrane}, aliases: [涂膜养护], type: flag}
  cube_mm: {like: cube_mm}
  planned_groups: {like: planned_groups}
  wall_grade: {like: noted_grade, name: {zh: 墙板混凝土强度等级, en: Concrete grade of the wall panels}, aliases: []}
  storeys: {like: storeys, optional: true}
  seismic_grade: {like: seismic_grade, optional: true}
  junction:
    name: {zh: 竖缝位置, en: Place of the vertical joint}
    type: choice
    choices:
      gable: {name: {zh: 山墙与外纵墙交接处, en: Gable to outer wall}}
      outer: {name: {zh: 内、外墙交接处, en: Inner to outer wall}}
      inner: {name: {zh: 横、纵内墙交接处, en: Inner to inner wall}}
    optional: true
    per_reading: true
  diameter_mm: {like: diameter_mm, optional: true}

tables:
  size_factor: {like: size_factor}
  least_bar_area_mm2:
    name: {zh: 竖缝最小配筋面积, en: Least bar area in a vertical joint}
    unit: mm²
    clause: 7.2.5
    basis: printed
    rows:
      - {when: {junction: gable, seismic_grade: [fourth, non_seismic], storeys: {max: 7}}, value: 200}
      - {when: {junction: gable, seismic_grade: [fourth, non_seismic], storeys: {min: 8}}, value: 400}
      - {when: {junction: gable, seismic_grade: [second, third], storeys: {max: 7}}, value: 400}
      - {when: {junction: gable, seismic_grade: [second, third], storeys: {min: 8}}, value: 800}
      - {when: {junction: outer, seismic_grade: [fourth, non_seismic], storeys: {max: 7}}, value: 150}
      - {when: {junction: outer, seismic_grade: [fourth, non_seismic], storeys: {min: 8}}, value: 300}
      - {when: {junction: outer, seismic_grade: [second, third], storeys: {max: 7}}, value: 300}
      - {when: {junction: outer, seismic_grade: [second, third], storeys: {min: 8}}, value: 600}
      - {when: {junction: inner, seismic_grade: [fourth, non_seismic], storeys: {max: 7}}, value: 100}
      - {when: {junction: inner, seismic_grade: [fourth, non_seismic], storeys: {min: 8}}, value: 200}
      - {when: {junction: inner, seismic_grade: [second, third], storeys: {max: 7}}, value: 200}
      - {when: {junction: inner, seismic_grade: [second, third], storeys: {min: 8}}, value: 400}
      - gap: {zh: 请填写竖缝位置、抗震等级和建筑层数, en: "state the joint's place, the seismic grade and the storeys"}

events:
  joint_poured: {name: {zh: 板缝浇灌完毕, en: Joint poured}, timed: true}
  curing_started: {name: {zh: 开始浇水养护, en: Start of wet curing}, timed: true}
  curing_ended: {name: {zh: 停止养护, en: End of curing}}
  cubes_cast: {like: cubes_cast}

due:
  - name: {zh: 28 d 试块强度, en: 28-day cube results}
    after: cubes_cast
    days: 28
    item: cube_strength
    clause: GB/T 50107 3.0.2
    basis: referenced
    note:
      zh: 评定用试块的龄期为 28 d，条文号未经核对
      en: Cubes for assessment are crushed at 28 days; the clause number is unconfirmed

items:
  key_slump:
    name: {zh: 销键混凝土坍落度, en: Slump of key concrete}
    aliases: [销键坍落度, 水平缝销键坍落度]
    clause: 9.3.6
    basis: printed
    type: number
    class: general
    waivable: true
    unit: mm
    range: [0, 300]
    method: {zh: 坍落度筒测定, en: Slump cone}
    limit: {min: 40, max: 60}

  vertical_slump:
    name: {zh: 竖缝混凝土坍落度, en: Slump of vertical joint concrete}
    aliases: [竖缝坍落度]
    clause: 9.3.7
    basis: printed
    type: number
    class: general
    waivable: true
    unit: mm
    range: [0, 300]
    method: {zh: 坍落度筒测定, en: Slump cone}
    limit: {min: 80, max: 120}

  curing:
    name: {zh: 浇水养护时间, en: Wet curing}
    aliases: [养护时间, 养护]
    clause: 9.3.9
    basis: printed
    type: interval
    class: dominant
    waivable: true
    applies: {membrane_cured: false}
    unit: d
    clock: {start: curing_started, end: curing_ended}
    method: {zh: 检查施工记录, en: Read the site log}
    limit: {min: 3}

  groups_per_shift:
    name: {zh: 每工作班试块组数, en: Cube groups per shift}
    aliases: [试块组数, 试块留置组数]
    clause: 9.3.14
    basis: printed
    type: number
    class: dominant
    range: [0, 100]
    whole: true
    method: {zh: 检查试块留置记录, en: Read the cube register}
    limit:
      - {when: {winter: true}, min: 4}
      - {when: {winter: false}, min: 2}

  cube_strength:
    like: cube_strength
    clause: 9.3.14
    basis: referenced
    note:
      zh: 条文引用 GBJ 204 评定强度，数值取自现行的 GB/T 50107-2010
      en: The clause defers to GBJ 204; the figures are those of today's GB/T 50107-2010

  least_grade:
    name: {zh: 竖缝混凝土最低等级, en: Least grade in vertical joints}
    clause: 7.2.4
    basis: printed
    type: fact
    class: dominant
    supplementary: true
    waivable: true
    fact: grade
    method: {zh: 核对设计文件和配合比通知单, en: Compare the drawings and the mix ticket}
    limit: {min: 15}

  grade_against_walls:
    name: {zh: 竖缝混凝土不低于墙板, en: Joint concrete no weaker than the walls}
    clause: 7.2.4
    basis: printed
    type: fact
    class: dominant
    supplementary: true
    waivable: true
    fact: grade
    method: {zh: 核对设计文件和配合比通知单, en: Compare the drawings and the mix ticket}
    limit: {min: wall_grade}

  section_area:
    like: supplementary_size
    name: {zh: 竖缝横截面面积, en: Section of a vertical joint}
    clause: 7.2.4
    class: dominant
    waivable: true
    unit: cm²
    range: [0, 3000]
    limit: {min: 100}

  section_side:
    like: supplementary_size
    name: {zh: 竖缝截面边长, en: Side of a vertical joint}
    clause: 7.2.4
    class: dominant
    waivable: true
    range: [0, 700]
    limit: {min: 80}

  bar_area:
    like: supplementary_size
    name: {zh: 竖缝配筋面积, en: Bar area in a vertical joint}
    clause: 7.2.5
    table: 7.2.5
    class: dominant
    waivable: true
    unit: mm²
    range: [0, 10000]
    method: {zh: 按实配钢筋计算, en: Work out from the bars as fixed}
    limit: {min: least_bar_area_mm2}

  bars_through_loops:
    like: supplementary_check
    name: {zh: 锚环及竖向插筋, en: Bars through the loops}
    clause: 7.2.5
    covers: [7.1.3]
    class: dominant
    waivable: true
    requirement:
      zh: 相邻墙板的锚环成对叠合，竖筋通长穿过
      en: The loops of neighbouring panels overlap in pairs, with a continuous bar through them

  offset_walls:
    like: supplementary_check
    name: {zh: 错断墙板连接, en: Joint at an offset wall}
    clause: 7.2.6
    class: dominant
    waivable: true
    requirement:
      zh: 用带锚环和插筋的销键连接，或在上、中、下用角钢焊连
      en: A concrete key with loops and a bar, or angles welded at top, middle and foot

  ring_beam:
    like: supplementary_check
    name: {zh: 水平节点及圈梁, en: Floor nodes and ring beams}
    clause: 7.2.9
    class: dominant
    waivable: true
    requirement:
      zh: 8 层及以上或抗震设计时，键槽处节点钢筋已焊接，墙顶有配筋的现浇圈梁
      en: From 8 storeys or in seismic design, bars are welded at each key and a reinforced ring
        beam is cast on the walls

  balcony_openings:
    like: supplementary_check
    name: {zh: 阳台楼板缺口及孔洞, en: Ways through a balcony slab}
    clause: 7.3.3
    class: dominant
    waivable: true
    requirement:
      zh: 留有缺口和 Φ200 孔，竖筋可贯通；预留筋的根数、直径同圈梁
      en: Notches and 200 mm holes let the vertical bars through, and starter bars match the ring beam's

  foundation_connection:
    like: supplementary_check
    name: {zh: 与基础的连接, en: Connection to the foundation}
    clause: 7.3.2
    covers: [4.4.3]
    class: dominant
    waivable: true
    requirement:
      zh: 竖筋经暗柱或构造柱锚至基底；基础圈梁有键槽和预留筋，与上部钢筋搭接或焊接
      en: Vertical bars reach the base in columns; the foundation ring beam has keys and starters,
        lapped or welded to the bars above

  foundation_key_depth:
    like: supplementary_size
    name: {zh: 基础圈梁键槽深度, en: Depth of foundation keys}
    clause: 7.3.2
    class: dominant
    waivable: true
    range: [0, 350]
    limit: {min: 40}

  foundation_anchorage:
    like: supplementary_size
    name: {zh: 钢筋锚入基础圈梁长度, en: Anchorage in the foundation ring beam}
    clause: 7.3.2
    class: dominant
    waivable: true
    range: [0, 3000]
    limit: {min: 40 * diameter_mm}

  erection_accepted:
    like: supplementary_check
    name: {zh: 安装及焊接已验收, en: Erection and welds accepted}
    clause: 9.3.10
    class: dominant
    accepted: [erection, weld]
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement: {zh: 本层墙板、楼板的安装和焊接合格, en: This storey's panels and welds have passed}

  concealed_works:
    like: supplementary_check
    name: {zh: 隐蔽工程验收, en: Concealed works}
    clause: 9.3.10
    class: dominant
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 焊接、锚筋、板缝保温防水和键槽清理已逐层验收并记录
      en: Welds, anchor bars, joint insulation and waterproofing,
        and clean keys are inspected and recorded for the storey

  no_conduits:
    like: supplementary_check
    name: {zh: 接缝内无电气管线, en: No conduits along joints}
    clause: 3.1.7
    class: general
    requirement: {zh: 水平缝和竖缝内没有顺缝敷设的管线, en: None runs along a horizontal or vertical joint}

  packing:
    like: supplementary_check
    name: {zh: 水平缝塞缝, en: Packing of horizontal joints}
    clause: 9.3.5
    class: general
    requirement:
      zh: 焊后随即用干硬性砂浆塞严，防水粉掺量为水泥的 5%
      en: Rammed full straight after welding, with dry mortar whose waterproofer is 5% of the cement

  key_casting:
    like: supplementary_check
    name: {zh: 销键浇灌, en: Casting the keys}
    clause: 9.3.6
    class: dominant
    waivable: true
    requirement:
      zh: 上下键槽与楼板凹槽用细石混凝土一次浇成并捣实
      en: The keys above and below and the slab's recess are cast as one in compacted fine concrete

  vertical_mix:
    like: supplementary_check
    name: {zh: 竖缝混凝土拌合物, en: Mix for vertical joints}
    clause: 9.3.7
    class: general
    waivable: true
    requirement:
      zh: 掺减水剂的低收缩细石混凝土，流动性好，逐层浇捣
      en: Fine, fluid, low-shrinkage concrete with a water reducer, cast and vibrated storey by storey

  vertical_lifts:
    name: {zh: 竖缝分次浇灌次数, en: Lifts in a vertical joint}
    clause: 9.3.7
    basis: printed
    type: number
    class: general
    supplementary: true
    waivable: true
    range: [0, 30]
    whole: true
    method: {zh: 清点, en: Count}
    limit: {min: 2, max: 3}

  vertical_tools:
    like: supplementary_check
    name: {zh: 竖缝模板及振捣棒, en: Forms and pokers for vertical joints}
    clause: 9.3.7
    class: advisory
    waivable: true
    requirement:
      zh: 工具式模板分两段或中部开口，振捣棒不粗于 30 mm
      en: Reusable forms in two parts or with a hatch, and a poker of 30 mm or less

  drop_height:
    like: supplementary_size
    name: {zh: 竖缝混凝土浇灌落距, en: Free fall of the concrete}
    clause: 9.3.7
    class: general
    waivable: true
    unit: m
    range: [0, 20]
    limit: {max: 2}

  stop_below_slab:
    like: supplementary_size
    name: {zh: 竖缝浇灌面距楼板底, en: Top of the pour below the slab}
    clause: 9.3.7
    class: general
    waivable: true
    range: [0, 3000]
    limit: {min: 150, max: 200}

  curing_start:
    name: {zh: 浇灌至开始浇水的时间, en: Time from pour to first watering}
    clause: 9.3.9
    basis: interpreted
    note:
      zh: 条文要求满 12 h 随即浇水，未给宽限，故晚于 12 h 仅作提示
      en: Watering is due as soon as 12 h have passed, with no margin given, so a later start only warns
    type: interval
    class: dominant
    supplementary: true
    waivable: true
    applies: {membrane_cured: false, winter: false}
    unit: h
    clock: {start: joint_poured, end: curing_started}
    method: {zh: 检查施工记录, en: Read the site log}
    limit: {advised: {max: 12}}

  membrane:
    like: supplementary_check
    name: {zh: 涂膜保水, en: Curing membrane}
    clause: 9.3.9
    class: dominant
    applies: {membrane_cured: true}
    requirement: {zh: 板缝和销键混凝土表面全部封闭, en: It seals all the joint and key concrete}

  cube_making:
    like: supplementary_check
    name: {zh: 试块制作与养护, en: Making and curing of cubes}
    clause: 9.3.14
    class: dominant
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 现场制作、标准养护；冬期另两组同条件养护，测受冻前和转常温 28 d 的强度
      en: Made on site and standard-cured; in winter two more groups stay with the joint,
        for strength before frost and 28 days after thaw

  winter_method:
    like: supplementary_check
    name: {zh: 冬期施工措施, en: Winter precautions}
    clause: 9.3.15
    class: advisory
    applies: {winter: true}
    requirement:
      zh: 用早强水泥并推迟拆模，或用负温混凝土加覆盖，或电热养护
      en: Early-strength cement with late striking, a covered antifreeze mix, or electric heating

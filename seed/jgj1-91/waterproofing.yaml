name: {zh: 外墙板缝保温与防水, en: Joint insulation and waterproofing}
aliases: [防水, 板缝防水, 外墙板缝防水, 保温和防水]
division: {zh: 建筑装饰装修（外墙防水）, en: Finishes (outer wall waterproofing)}
sub_item: {zh: 外墙板缝防水, en: Waterproofing of outer wall joints}
capacity: quantity
rests_on: [joint]

facts:
  quantity: {like: quantity, name: {zh: 本墙面接缝条数, en: Number of joints in the wall face}, aliases: [数量, 接缝数量]}
  storeys: {like: storeys}
  wind_m_s:
    name: {zh: 30 年一遇最大雨量时的风速, en: Wind speed in the 30-year rainstorm}
    aliases: [风速, 最大风速]
    type: number
    unit: m/s
    range: [0, 100]
    per_reading: true
  height_factor:
    name: {zh: 风压高度变化系数, en: Height factor for wind pressure}
    aliases: [μz]
    type: number
    range: [0.3, 5]
    per_reading: true
  grade: {like: noted_grade}

tables:
  wind_factor:
    name: {zh: 高度系数, en: Height factor}
    clause: 3.2.5
    basis: printed
    rows:
      - {when: {storeys: {max: 7}}, value: 1}
      - {when: {storeys: {min: 8}}, value: height_factor}

sample:
  clause: 9.4.2
  basis: interpreted
  note: {zh: 条文为每道墙面 10%～20% 的缝，取下限, en: The clause asks for 10–20% of a face's joints; the lower is used}
  rows: {share: 10%, of: quantity, at_least: 1}

items:
  cavity_height:
    name: {zh: 防水空腔高度, en: Height of the drained cavity}
    aliases: [空腔高度]
    clause: 3.2.5
    basis: printed
    type: number
    class: dominant
    waivable: true
    unit: mm
    range: [0, 1000]
    method: {zh: 尺量检查, en: Measure with a steel rule}
    limit: {min: [wind_factor * wind_m_s * wind_m_s / 16, 30]}

  spray_test:
    name: {zh: 淋水试验, en: Spray test}
    aliases: [淋水检验, 淋水]
    clause: 9.4.2
    basis: printed
    type: check
    class: dominant
    sampled: true
    method:
      zh: 在檐下竖缝处 1.0 m 宽范围淋水成幕，逐缝查看
      en: Run a sheet of water 1.0 m wide down the joint from the eaves
    requirement: {zh: 接缝无渗漏, en: The joint does not leak}

  spray_duration:
    name: {zh: 淋水时间, en: Duration of the spray}
    aliases: [淋水时长]
    clause: 9.4.2
    basis: interpreted
    note:
      zh: 条文写淋水 10 min，按下限取用
      en: The clause says 10 min, which is read as a minimum
    type: number
    class: dominant
    unit: min
    range: [0, 1440]
    method: {zh: 计时, en: Time it}
    limit: {min: 10}

  spray_temperature:
    name: {zh: 淋水试验气温, en: Air temperature in the test}
    aliases: [试验气温, 气温]
    clause: 9.4.2
    basis: interpreted
    note: {zh: “+5℃ 以上”按含 5℃ 取用, en: “+5 °C and above” is read as including 5}
    type: number
    class: dominant
    unit: °C
    range: [-50, 60]
    method: {zh: 温度计测量, en: Thermometer}
    limit: {min: 5}

  leaks_repaired:
    like: supplementary_check
    name: {zh: 渗漏部位修补, en: Repair of leaks}
    clause: 9.4.2
    class: general
    waivable: true
    requirement: {zh: 渗漏处均已修好, en: Every leak has been mended}

  all_joints_treated:
    like: supplementary_check
    name: {zh: 接缝及窗口防水处理, en: All joints and windows waterproofed}
    clause: 3.2.4
    class: general
    requirement:
      zh: 含女儿墙、阳台、勒脚在内的各缝及窗口均已处理
      en: Every joint and window is treated, at parapets, balconies and plinths too

  joint_form:
    like: supplementary_check
    name: {zh: 构造防水缝型, en: Shape of drained joints}
    clause: 3.2.5
    class: advisory
    waivable: true
    requirement:
      zh: 水平缝为企口或高低缝，竖缝为双直槽；少雨地区可用平缝、单斜槽
      en: Rebated or stepped horizontally and double-grooved vertically; plainer forms only in dry regions

  plinth_step:
    like: supplementary_check
    name: {zh: 基础顶面防水台阶, en: Weathering step on the foundation}
    clause: 7.3.2
    class: advisory
    waivable: true
    requirement:
      zh: 沿外墙设台阶，与上层墙板形成防水缝
      en: A step along the outer wall forms a drained joint with the panel above

  profiles_intact:
    like: supplementary_check
    name: {zh: 防水构造完好, en: Drained profiles undamaged}
    clause: 9.4.2
    class: general
    waivable: true
    requirement:
      zh: 空腔侧壁、立槽、滴水槽、防水台无损；破损处吊装前已修补并涂防水胶
      en: Cavity sides, grooves, drips and upstands are sound, or were mended and coated before lifting

  vertical_cavity:
    like: supplementary_check
    name: {zh: 竖缝减压空腔, en: Vertical cavity}
    clause: 9.4.2
    class: general
    waivable: true
    requirement:
      zh: 灌缝后空腔通畅，防水槽清理后才插塑料条
      en: Clear after the pour, with the groove cleaned before the strip goes in

  horizontal_cavity:
    like: supplementary_check
    name: {zh: 水平缝空腔, en: Horizontal cavity}
    clause: 9.4.2
    class: general
    waivable: true
    requirement:
      zh: 已清理，腔底铺橡塑型材，外侧勾砂浆
      en: Cleaned, with a rubber or plastic section at its foot and mortar outside

  pointing:
    like: supplementary_check
    name: {zh: 勾缝, en: Pointing}
    clause: 9.4.2
    class: general
    waivable: true
    requirement:
      zh: 用力均匀，嵌缝材料未挤入空腔
      en: Even, with nothing pushed into the cavity

  cross_joints:
    like: supplementary_check
    name: {zh: 十字缝塑料条, en: Strips at cross joints}
    clause: 9.4.2
    class: general
    waivable: true
    requirement: {zh: 上层塑料条伸至下层墙板的排水坡, en: The upper strip reaches the weathering of the panel below}

  primer:
    like: supplementary_check
    name: {zh: 板缝基层及底油, en: Joint faces and primer}
    clause: 9.4.2
    class: general
    waivable: true
    requirement:
      zh: 侧壁洁净干燥，刷底油一道
      en: Clean and dry, with one coat of primer

  sealant:
    like: supplementary_check
    name: {zh: 嵌缝材料, en: Sealant}
    clause: 9.4.2
    covers: [3.2.6]
    class: general
    waivable: true
    requirement:
      zh: 性能和配合比事先检验，粘结牢固，无漏嵌、虚粘
      en: Tested beforehand and firmly bonded, with no gaps or loose lengths

  sealed_joint_width:
    like: supplementary_size
    name: {zh: 材料防水板缝宽度, en: Width of a sealed joint}
    clause: 3.2.6
    class: advisory
    waivable: true
    range: [0, 500]
    limit: {max: 20}

  sealant_depth:
    like: supplementary_size
    name: {zh: 嵌缝深度, en: Depth of sealant}
    clause: 3.2.6
    class: general
    waivable: true
    range: [0, 150]
    limit: {min: 20}

  sealant_cover:
    like: supplementary_size
    name: {zh: 中、低档嵌缝材料的砂浆保护层厚度, en: Mortar over a low or middle grade sealant}
    aliases: [砂浆保护层厚度]
    clause: 3.2.6
    class: general
    waivable: true
    range: [0, 120]
    limit: {min: 15}

  joint_insulation:
    like: supplementary_check
    name: {zh: 板缝保温, en: Joint insulation}
    clause: 9.4.1
    covers: [3.2.3]
    class: general
    waivable: true
    requirement:
      zh: 保温层连续完好；竖缝浇灌前已插保温条，水平缝保温条不间断
      en: Unbroken and undamaged; strips go into vertical joints before the pour and run on along horizontal ones

  thermal_bridges:
    like: supplementary_check
    name: {zh: 悬挑构件热桥保温, en: Insulation at cantilevers}
    clause: 3.3.6
    class: general
    waivable: true
    requirement: {zh: 严寒地区外露悬挑处已做保温, en: In very cold regions exposed cantilevers are insulated}

  floor_joint_coats:
    name: {zh: 室内楼地面水平缝防水胶道数, en: Waterproof coats on indoor floor joints}
    clause: 9.4.3
    covers: [3.3.5]
    basis: printed
    type: number
    class: general
    supplementary: true
    waivable: true
    range: [0, 10]
    whole: true
    method: {zh: 塞缝后观察并查施工记录, en: Look after packing and read the site log}
    limit: {min: 2}

  pipe_sleeves:
    like: supplementary_check
    name: {zh: 管道穿楼板密封, en: Seals where pipes cross a slab}
    clause: 3.3.4
    class: general
    waivable: true
    requirement:
      zh: 有防水套管或同效做法，并做隔声密封
      en: A waterproof sleeve or its equal, sealed against sound

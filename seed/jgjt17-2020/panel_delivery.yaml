name: {zh: 板材进场检验, en: Panel delivery}
aliases: [板材进场, 板材进场验收, 板材]
division: {zh: 主体结构, en: Main structure}
sub_item: {zh: 材料进场, en: Materials on delivery}
capacity: quantity

facts:
  use:
    name: {zh: 用途, en: Use}
    aliases: [制品类别]
    type: choice
    choices:
      partition: {name: {zh: 隔墙板, en: Partition panel}}
      flexural: {name: {zh: 受弯板材, en: Flexural panel}, aliases: [楼板, 屋面板, 外墙板]}
  grade: {like: grade}
  density_class: {like: density_class}
  quantity: {like: quantity, aliases: [板材数量]}

tables:
  lowest_strength_mpa: {like: lowest_strength_mpa}

items:
  documents: {like: documents}

  moisture:
    like: moisture
    note:
      zh: 限值针对使用时；进场时超过的，晾干后再装
      en: The limit is for fixing, so a wetter delivery only has to wait
    class: advisory

  compressive_strength: {like: compressive_strength}

  # Table 3.2.1
  grade_for_use:
    like: from_facts
    name: {zh: 强度等级与用途相符, en: Grade suits the use}
    aliases: [强度等级]
    clause: 3.2.1
    table: 3.2.1
    class: dominant
    fact: grade
    limit: {min: 3.5}

  strength_cv:
    like: test_result
    name: {zh: 抗压强度变异系数, en: Coefficient of variation of strength}
    aliases: [变异系数]
    clause: 3.2.1
    table: 3.2.1
    range: [0, 1]
    limit:
      - {when: {use: partition}, max: 0.12}
      - {when: {use: flexural}, max: 0.10}

  dry_density: {like: dry_density}

  carbonation: {like: carbonation}

  softening: {like: softening}

  # Supplementary: the material
  cut_faces: {like: cut_faces}

  grade_for_density: {like: grade_for_density}

  frost_mass_loss: {like: frost_mass_loss}

  frost_strength_loss: {like: frost_strength_loss}

  harmless: {like: harmless}

  product_quality:
    like: extra_check
    name: {zh: 外观、尺寸和结构性能, en: "Appearance, size and structural tests"}
    clause: 3.2.15
    class: dominant
    waivable: false
    method: {zh: 观察、尺量，查检验报告, en: "Look, measure, and read the test report"}
    requirement: {zh: 符合 GB 15762, en: As GB 15762 demands}

  floor_panel_edges:
    like: extra_check
    name: {zh: 楼（屋）面板企口和槽口, en: Edges of floor panels}
    clause: 5.5.21
    class: general
    applies: {use: flexural}
    requirement: {zh: 侧面有咬合企口，板顶有放钢筋的槽口, en: "Sides interlock, and the top has a groove for bars"}

  partition_thickness:
    like: extra_length
    name: {zh: 隔墙板厚度, en: Thickness of partition panels}
    clause: 5.5.22
    class: advisory
    waivable: false
    applies: {use: partition}
    range: [0, 1000]
    limit: {min: 100}

  # Supplementary: the reinforcement
  reinforcement:
    like: extra_check
    name: {zh: 配筋复核, en: Reinforcement}
    clause: 5.5.16
    covers: [8.1.2]
    class: dominant
    waivable: false
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    requirement:
      zh: 配筋符合设计；网片焊接、有定位卡件、经防锈处理
      en: As designed; the mesh is welded, held by spacers and rustproofed

  bar_type:
    like: extra_check
    name: {zh: 钢筋选用, en: Choice of bars}
    clause: 3.2.16
    covers: [5.5.19, 5.5.20]
    class: advisory
    waivable: false
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    requirement:
      zh: 5 mm～10 mm 的 CRB600H 钢筋，墙板横向分布筋为 5 mm
      en: CRB600H of 5 to 10 mm, with 5 mm cross bars in wall panels

  bar_bond:
    like: test_result
    name: {zh: 钢筋粘结强度, en: Bond of rustproofed bars}
    aliases: [钢筋粘着力]
    clause: 3.2.17
    supplementary: true
    unit: MPa
    range: [0, 20]
    limit: {mean: {min: 1.0}}

  main_bar_diameter:
    like: extra_length
    name: {zh: 下层主筋直径, en: Diameter of bottom bars}
    clause: 5.5.17
    class: advisory
    applies: {use: flexural}
    range: [1, 50]
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    limit: {max: 10}

  main_bar_spacing:
    like: extra_length
    name: {zh: 下层主筋间距, en: Spacing of bottom bars}
    clause: 5.5.17
    class: dominant
    applies: {use: flexural}
    range: [10, 10000]
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    limit: {max: 200}

  end_anchor_bars:
    like: extra_check
    name: {zh: 端部横向锚固筋, en: Anchor bars at the ends}
    clause: 5.5.17
    covers: [5.5.23]
    class: dominant
    applies: {use: flexural}
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    requirement:
      zh: 每端焊 3 根，直径不小于最大主筋
      en: Three welded at each end, no thinner than the largest main bar

  cross_bar_diameter:
    like: extra_length
    name: {zh: 横向分布筋直径, en: Diameter of cross bars}
    clause: 5.5.17
    class: dominant
    applies: {use: flexural}
    range: [0, 50]
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    limit: {min: 5}

  cross_bar_spacing:
    like: extra_length
    name: {zh: 横向分布筋间距, en: Spacing of cross bars}
    clause: 5.5.17
    class: dominant
    applies: {use: flexural}
    range: [10, 10000]
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    limit: {max: 800}

  cover:
    like: extra_length
    name: {zh: 钢筋保护层厚度, en: Cover}
    aliases: [保护层厚度]
    clause: 5.5.17
    basis: interpreted
    note:
      zh: 条文为“应为 20 mm”，未给偏差，按下限取用
      en: The clause says 20 mm with no tolerance; it is taken as the least
    class: dominant
    applies: {use: flexural}
    range: [0, 300]
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    limit: {min: 20}

  bar_end_distance:
    like: extra_length
    name: {zh: 主筋端部至板端距离, en: Bar ends from the panel's end}
    clause: 5.5.17
    class: dominant
    applies: {use: flexural}
    range: [0, 1000]
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    limit: {max: 10}

  top_mesh:
    like: extra_check
    name: {zh: 上层钢筋网片, en: Top mesh}
    clause: 5.5.18
    class: dominant
    applies: {use: flexural}
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    requirement:
      zh: 纵筋至少 2 根，两端各有 1 根同径锚固筋
      en: At least two bars, and an anchor bar of the same size at each end

  exterior_mesh:
    like: extra_check
    name: {zh: 外墙板钢筋网片, en: Mesh of outer wall panels}
    clause: 5.5.20
    class: dominant
    applies: {use: flexural}
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    requirement: {zh: 每片主筋至少 3 根, en: At least three main bars in each}

  exterior_cross_bar_spacing:
    like: extra_length
    name: {zh: 外墙板分布筋间距, en: Cross bars of outer wall panels}
    clause: 5.5.20
    class: advisory
    applies: {use: flexural}
    range: [10, 10000]
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    limit: {min: 300, max: 500}

  partition_mesh:
    like: extra_check
    name: {zh: 隔墙板钢筋网片, en: Mesh of partition panels}
    clause: 5.5.19
    class: dominant
    applies: {use: partition}
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    requirement:
      zh: 每片至少 3 根 5 mm 主筋；板厚 100 mm 及以上为双片对称
      en: At least three 5 mm bars in each, and a matching pair in panels of 100 mm or more

  partition_cross_bar_spacing:
    like: extra_length
    name: {zh: 隔墙板分布筋间距, en: Cross bars of partition panels}
    clause: 5.5.19
    class: advisory
    applies: {use: partition}
    range: [10, 10000]
    method: {zh: 剖开板材或用钢筋探测仪检查, en: Open a panel or use a cover meter}
    limit: {min: 500, max: 600}

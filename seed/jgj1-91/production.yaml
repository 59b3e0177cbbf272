name: {zh: 构件生产, en: Panel production}
aliases: [大板生产, 生产工艺]
division: {zh: 主体结构（混凝土结构）, en: Main structure (concrete)}
sub_item: {zh: 混凝土, en: Concrete}
capacity: quantity

facts:
  panel: {like: panel}
  grade: {like: grade}
  process:
    name: {zh: 生产工艺, en: Process}
    aliases: [工艺]
    type: choice
    choices:
      flat: {name: {zh: 平模或台座, en: Flat mould or bed}, aliases: [平模, 台座]}
      battery: {name: {zh: 成组立模, en: Battery mould}, aliases: [立模]}
      battery_partition: {name: {zh: 下行式成组立模隔墙板, en: Partitions in a battery mould}, aliases: [立模隔墙板]}
  quantity: {like: quantity, optional: true}
  design_demould_mpa:
    name: {zh: 设计规定的起吊强度, en: Lifting strength set by the design}
    type: number
    unit: MPa
    range: [1, 100]
    optional: true
    per_reading: true
  cube_mm: {like: cube_mm}
  planned_groups: {like: planned_groups}
  hollow_core: {name: {zh: 空心板, en: Hollow-core panel}, type: flag}
  vibrated_brick: {name: {zh: 振动砖墙板, en: Vibrated brick panel}, type: flag}
  thickness_mm: {like: length_mm, name: {zh: 板厚, en: Panel thickness}, aliases: [], range: [20, 500], optional: true}
  core_gap_mm: {like: length_mm, name: {zh: 芯管净距, en: Gap between cores}, aliases: [], range: [10, 500], optional: true}

tables:
  size_factor: {like: size_factor}

events:
  pour_paused: {name: {zh: 暂停浇灌, en: Pour paused}, timed: true}
  pour_resumed: {name: {zh: 继续浇灌, en: Pouring the next layer}, timed: true}
  pour_finished: {name: {zh: 浇灌完毕, en: Pour finished}, timed: true}
  heating_started: {name: {zh: 开始升温, en: Start of heating}, timed: true}
  hold_started: {name: {zh: 开始恒温, en: Start of the hold}, timed: true}
  cooling_started: {name: {zh: 停汽降温, en: Steam off}, timed: true}
  cooling_ended: {name: {zh: 结束降温, en: End of cooling}, timed: true}
  wires_handled: {name: {zh: 触动预应力钢丝, en: Work on the prestressing wires}, timed: true}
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
  demould_strength:
    name: {zh: 脱模起吊强度, en: Strength at lifting}
    aliases: [脱模强度, 起吊强度]
    clause: 8.3.4
    basis: printed
    type: number
    class: dominant
    unit: MPa
    range: [0, 200]
    method: {zh: 同条件养护试块抗压试验, en: Crush cubes cured beside the work}
    limit:
      - {when: {design_demould_mpa: {given: true}}, min: design_demould_mpa}
      - {when: {panel: wall}, min: 65% * grade}
      - {when: {panel: floor}, min: 75% * grade}

  cube_strength:
    like: cube_strength
    clause: 8.4.3
    basis: interpreted
    note:
      zh: 条文引用 GBJ 204 和 GBJ 321，现按 GB/T 50107-2010 评定
      en: The clause cites GBJ 204 and GBJ 321; the lot is assessed by GB/T 50107-2010
    waivable: true

  stacked_casting_strength:
    name: {zh: 叠层制作时下层构件强度, en: Strength of the panel below in stack casting}
    aliases: [下层构件强度]
    clause: 8.3.8
    basis: printed
    type: number
    class: dominant
    waivable: true
    unit: MPa
    range: [0, 200]
    method: {zh: 同条件养护试块抗压试验, en: Crush cubes cured beside the work}
    limit: {min: 5}

  pour_pause:
    name: {zh: 浇灌停歇时间, en: Pause between layers}
    aliases: [停歇时间, 间歇时间]
    clause: 8.3.7
    basis: printed
    type: interval
    class: dominant
    waivable: true
    applies: {process: [battery, battery_partition]}
    unit: h
    clock: {start: pour_paused, end: pour_resumed}
    method: {zh: 检查施工记录, en: Read the site log}
    limit: {max: 2}

  curing_temperature:
    name: {zh: 养护温度, en: Curing temperature}
    clause: 8.3.7
    basis: printed
    type: number
    class: dominant
    waivable: true
    applies: {process: [battery, battery_partition]}
    unit: °C
    range: [-40, 200]
    method: {zh: 温度计测量, en: Thermometer}
    limit: {max: 90}

  steam_rest:
    name: {zh: 静停时间, en: Rest before steam}
    aliases: [静停]
    clause: 8.3.7
    basis: printed
    type: interval
    class: general
    waivable: true
    applies: {process: battery_partition}
    unit: h
    clock: {start: pour_finished, end: heating_started}
    method: {zh: 检查施工记录, en: Read the site log}
    limit: {min: 1, max: 2}

  steam_rise:
    name: {zh: 升温时间, en: Heating time}
    aliases: [升温]
    clause: 8.3.7
    basis: printed
    type: interval
    class: general
    waivable: true
    applies: {process: battery_partition}
    unit: h
    clock: {start: heating_started, end: hold_started}
    method: {zh: 检查施工记录, en: Read the site log}
    limit: {min: 3, max: 4}

  steam_hold:
    name: {zh: 恒温时间, en: Holding time}
    aliases: [恒温]
    clause: 8.3.7
    basis: printed
    type: interval
    class: general
    waivable: true
    applies: {process: battery_partition}
    unit: h
    clock: {start: hold_started, end: cooling_started}
    method: {zh: 检查施工记录, en: Read the site log}
    limit: {min: 6, max: 8}

  steam_cool:
    name: {zh: 降温时间, en: Cooling time}
    aliases: [降温]
    clause: 8.3.7
    basis: printed
    type: interval
    class: general
    waivable: true
    applies: {process: battery_partition}
    unit: h
    clock: {start: cooling_started, end: cooling_ended}
    method: {zh: 检查施工记录, en: Read the site log}
    limit: {min: 3, max: 4}

  steam_temperature:
    name: {zh: 恒温温度, en: Holding temperature}
    clause: 8.3.7
    basis: printed
    type: number
    class: general
    waivable: true
    applies: {process: battery_partition}
    unit: °C
    range: [-40, 200]
    method: {zh: 温度计测量, en: Thermometer}
    limit: {min: 80, max: 90}

  materials:
    like: supplementary_check
    name: {zh: 原材料及配合比, en: Materials and mixes}
    clause: 8.1.1
    covers: [8.1.2, 8.1.4]
    class: dominant
    method: {zh: 检查记录和试验报告, en: Read the records and test reports}
    requirement:
      zh: 符合 GBJ 204、GBJ 203；轻集料和粉煤灰混凝土、外加剂均经试验
      en: They meet GBJ 204 and GBJ 203; lightweight and fly-ash mixes and admixtures are tested

  fixings:
    like: supplementary_check
    name: {zh: 钢筋及埋件固定, en: Fixing of bars and inserts}
    clause: 8.3.1
    class: general
    requirement:
      zh: 有工艺设计；钢筋、埋件、门窗口模位置准确，卡固不移位
      en: A method is written, and bars, inserts and opening forms are held true

  release_agent:
    like: supplementary_check
    name: {zh: 隔离剂, en: Release agent}
    clause: 8.3.2
    covers: [8.1.3]
    class: general
    requirement:
      zh: 模面干净，涂刷均匀，无漏刷、积存，不妨碍装修
      en: Even on a clean face with no gaps or pools, and harmless to finishes

  face_cover:
    like: supplementary_check
    name: {zh: 入窑前遮护, en: Cover before the kiln}
    clause: 8.3.3
    class: general
    waivable: true
    requirement: {zh: 板面已遮盖，不受冷凝水损伤, en: The face is covered against condensation}

  lifting:
    like: supplementary_check
    name: {zh: 脱模起吊操作, en: Lifting from the mould}
    clause: 8.3.4
    class: general
    requirement:
      zh: 台座或叠层板先松动；吊钩对正，一次平稳吊起
      en: Eased off its bed or stack first, then lifted in one steady pull

  pour_layer:
    like: supplementary_size
    name: {zh: 每次浇灌高度, en: Depth of each layer}
    clause: 8.3.7
    class: general
    applies: {process: [battery, battery_partition]}
    range: [0, 5000]
    limit: {min: 300, max: 400}

  battery_casting:
    like: supplementary_check
    name: {zh: 成组立模浇灌, en: Casting a battery}
    clause: 8.3.7
    class: general
    applies: {process: [battery, battery_partition]}
    requirement:
      zh: 全组同时分层浇捣；顶部修整、标高和吊环查验后再通汽；气泡多的板面已刮浆
      en: All cells rise together; tops are finished and levels and loops checked before steam; pitted faces are skimmed

  partition_aggregate:
    like: supplementary_size
    name: {zh: 隔墙板粗集料粒径, en: Aggregate size in partitions}
    clause: 8.3.7
    class: general
    applies: {process: battery_partition}
    range: [0, 200]
    method: {zh: 筛分, en: Sieve}
    limit: {max: 1/3 * thickness_mm}

  partition_slump:
    like: supplementary_size
    name: {zh: 隔墙板混凝土坍落度, en: Slump for partitions}
    clause: 8.3.7
    class: general
    applies: {process: battery_partition}
    range: [0, 300]
    method: {zh: 坍落度筒测定, en: Slump cone}
    limit: {min: 80, max: 100}

  upper_slump:
    like: supplementary_check
    name: {zh: 上部混凝土坍落度, en: Slump near the top}
    clause: 8.3.7
    class: general
    applies: {process: battery_partition}
    requirement:
      zh: 浇至板高 2/3 后坍落度降低 1～2 级
      en: Lowered by one or two classes above two thirds of the height

  cell_level_difference:
    like: supplementary_size
    name: {zh: 相邻模腔浇灌高差, en: Difference in level between cells}
    clause: 8.3.7
    class: advisory
    applies: {process: battery_partition}
    range: [0, 5000]
    limit: {max: 300}

  vibration_time:
    name: {zh: 振动时间, en: Vibration time}
    clause: 8.3.7
    basis: printed
    type: number
    class: advisory
    supplementary: true
    applies: {process: battery_partition}
    unit: s
    range: [0, 3600]
    method: {zh: 秒表计时, en: Stopwatch}
    limit: {min: 30, max: 60}

  core_forming:
    like: supplementary_check
    name: {zh: 空心板台座及抽芯, en: Bed and cores for hollow panels}
    clause: 8.3.5
    class: general
    applies: {hollow_core: true}
    requirement:
      zh: 台座、端模牢固并常校正；芯管直且有锥度，沿轴线抽出；板面随浇随压光，养护到位
      en: Bed and end forms are stiff and true; cores are straight, tapered and drawn in line;
        the face is trowelled fresh and well cured

  core_aggregate:
    like: supplementary_size
    name: {zh: 空心板石子粒径, en: Aggregate size in hollow panels}
    clause: 8.3.5
    class: general
    applies: {hollow_core: true}
    range: [0, 200]
    method: {zh: 筛分, en: Sieve}
    limit: {max: 3/4 * core_gap_mm}

  wires_clean:
    like: supplementary_check
    name: {zh: 预应力钢丝洁净, en: Clean prestressing wires}
    clause: 8.3.5
    class: dominant
    waivable: true
    applies: {hollow_core: true}
    requirement: {zh: 未沾隔离剂等污物, en: Free of release agent and dirt}

  wire_rest:
    name: {zh: 自然养护时钢丝静置时间, en: Wires left alone in natural curing}
    clause: 8.3.5
    basis: printed
    type: interval
    class: dominant
    supplementary: true
    waivable: true
    applies: {hollow_core: true}
    unit: h
    clock: {start: pour_finished, end: wires_handled}
    method: {zh: 检查施工记录, en: Read the site log}
    limit: {min: 24}

  brick_laying:
    like: supplementary_check
    name: {zh: 振动砖排砖及振捣, en: Laying and vibrating bricks}
    clause: 8.3.6
    class: general
    applies: {vibrated_brick: true}
    requirement:
      zh: 砖已润湿，横向错缝排齐，不填碎砖；砂浆满铺、两面等厚；振捣时砖不倒
      en: Damp whole bricks in staggered rows, a full even bed on both faces, and none knocked over

  brick_bed:
    like: supplementary_size
    name: {zh: 底层砂浆厚度, en: Mortar bed under the bricks}
    clause: 8.3.6
    class: advisory
    applies: {vibrated_brick: true}
    range: [0, 200]
    limit: {min: 10, max: 15}

  brick_joint:
    like: supplementary_size
    name: {zh: 排砖灰缝宽度, en: Joint width as bricks are laid}
    clause: 8.3.6
    class: general
    applies: {vibrated_brick: true}
    range: [0, 200]
    limit: {min: 8, max: 12}

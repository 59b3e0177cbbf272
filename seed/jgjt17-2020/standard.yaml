format: 1
version: "1"
code: JGJ/T 17-2020
name:
  zh: 蒸压加气混凝土制品应用技术标准
  en: Technical standard for application of autoclaved aerated concrete products
aliases: [JGJ/T 17, JGJT 17-2020]

acceptance:
  pass_rate: 80
  cap: 1.5
  beyond_cap: fail
  clause: GB 50203 3.0.21
  basis: referenced
  note:
    zh: 本标准未给出合格率，按 8.9.2 条引用 GB 50300-2013 5.0.1 和 GB 50203-2011 3.0.21
    en: The standard gives no pass rate; 8.9.2 defers to GB 50300-2013 5.0.1 and GB 50203-2011 3.0.21

shared:
  facts:
    anchor_type:
      name: {zh: 锚栓类型, en: Anchor type}
      type: choice
      choices:
        nylon: {name: {zh: 尼龙锚栓, en: Nylon}}
        mechanical: {name: {zh: 机械锚栓, en: Mechanical}}
        bonded: {name: {zh: 胶粘型锚栓, en: Bonded}, aliases: [化学锚栓]}
    anchor_size:
      name: {zh: 锚栓规格, en: Anchor size}
      type: choice
      choices:
        M6: {number: 6}
        M8: {number: 8}
        M10: {number: 10}
        M12: {number: 12}
        M14: {number: 14}
        M16: {number: 16}
        M18: {number: 18}
        M20: {number: 20}
        M22: {number: 22}
        M24: {number: 24}
        M27: {number: 27}
        M30: {number: 30}
    substrate:
      name: {zh: 基材等级, en: Substrate grade}
      type: choice
      choices: {B04A2.5: {}, B05A3.5: {}, B06A5.0: {}}

  tables:
    design_capacity_kn:
      name: {zh: 锚栓承载力设计值, en: Anchor design capacity}
      unit: kN
      clause: F.0.1-2, F.0.2-2, F.0.3-2
      basis: printed
      by: [anchor_type, substrate, anchor_size]
      values:
        nylon:
          B04A2.5: {M8: 0.46, M10: 0.64, M14: 0.94}
          B05A3.5: {M8: 0.70, M10: 1.03, M14: 1.39}
          B06A5.0: {M8: 0.95, M10: 1.24, M14: 1.47}
        mechanical:
          B04A2.5: {M6: 1.04, M8: 1.04, M10: 1.04}
          B05A3.5: {M6: 1.69, M8: 1.69, M10: 1.69}
          B06A5.0: {M6: 2.20, M8: 2.20, M10: 2.20}
        bonded:
          B04A2.5: {M8: 0.90, M10: 1.62, M12: 1.90}
          B05A3.5: {M8: 0.98, M10: 2.44, M12: 2.67}
          B06A5.0: {M8: 1.28, M10: 2.78, M12: 3.04}

  items:
    no_serious_defect:
      name: {zh: 无严重缺陷, en: No serious defect}
      clause: GB 50300 5.0.1
      basis: referenced
      note:
        zh: 一般项目允许有少量超差点，但不得有严重缺陷
        en: General items may have a few points out of tolerance, but no serious defect
      type: check
      class: dominant
      requirement: {zh: 没有影响结构性能或使用功能的缺陷, en: No defect that affects structural performance or use}
      method: {zh: 观察检查, en: Look}

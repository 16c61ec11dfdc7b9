format: 1
paper: Chandrashekara–Seshadri
title: An equation of state for some gases
source: Chandrashekara and Seshadri (1979). An equation of state for some gases. Indian Institute of Science, Bangalore
tables:
  # Table I as scanned: rows i, columns j. `restored` holds the values, by ij, that take the place of some.
  table_1:
    acetylene:
      scanned:
        - [0.2294626279532e-4, -0.2682312105598e-6, 0.1050716533259e-8, -0.1387940051138e-11]
        - [-0.2145948616289e1, 0.1023888240093e1, -0.8749530783725e-4, 0.1067668272425e-9]
        - [-0.2208203687171e6, 0.1073472393371e1, -0.2167140179246e1, 0.1548798956635e-2]
        - [-0.4058035443231e7, 0.1915920500834e6, -0.9405643800927e6, 0.1325042609817e1]
        - [-0.3197893606404e11, 0.2909541827526e8, -0.8846875016744e7, 0.8909053747026e3]
        - [0.4908875008008e12, -0.4591279300502e10, 0.1401506623245e8, -0.1351845602464e5]
        - [-0.149200537772e16, 0.1461974474991e13, -0.4739687788433e10, 0.5073340485555e7]
        - [0.61866312565596e16, -0.6004865076526e14, 0.1933779048421e12, -0.2064579337134e8]
      restored:
        24: 0.1067668272425e-6
        32: 0.1073472393371e4
        43: -0.9405643800927e3
        52: 0.2909541827526e9
        53: -0.8846875016744e6
        71: -0.149200537772e15
        84: -0.2064579337134e9
    ethylene:
      scanned:
        - [-0.4444932478423e3, 0.4179897783672e-2, -0.1300151546150e-4, 0.1339283324313e-7]
        - [0.6699416348936e8, -0.5348581872234e1, 0.1992674971083e-1, -0.2076966665383e-4]
        - [-0.5999999952929e6, 0.4517266615494e4, -0.1329715863223e2, 0.1343271824207e-1]
        - [0.1390044570586e6, -0.1279110226080e7, 0.3918148615527e4, 0.3978419708280e1]
        - [-0.1748365517630e11, 0.1751927644908e8, -0.5565740269001e6, 0.5756546734890e1]
        - [0.1215399395554e14, -0.1307764575973e11, 0.4274617447099e8, -0.4472203693339e5]
        - [-0.4681965020547e14, 0.5169940252239e13, -0.1697439180246e10, 0.1775599443032e7]
        - [0.7595700304683e16, -0.8227438127016e15, 0.2679401260818e11, -0.2786616617741e8]
      restored:
        11: -0.4444932478423e0
        21: 0.6699416348936e3
        31: -0.5602e6  # digits inferred from a fit, and so uncertain
        41: 0.1390044570586e9
        44: -0.3978419708280e1
        52: 0.1751927644908e9
        53: -0.5565240269001e6  # digits inferred from a fit, and so uncertain
        54: 0.5756546734890e3
        61: 0.1215399395554e13
        72: 0.5169940252239e12
        81: 0.7595700304683e15
        82: -0.8227438127016e13
  # Table II's ranges and orders. Its statistics are among the entries.
  table_2:
    acetylene: {title: Acetylene, points: 205, T_K: [170, 320], p_atm: [1, 100], M: 8, N: 4}
    ethylene: {title: Ethylene, points: 352, T_K: [273, 423], p_atm: [1, 3155], M: 8, N: 4}
    propylene: {title: Propylene, points: 214, T_K: [298, 423], p_atm: [1, 2832], M: 8, N: 4}
    methane: {title: Methane, points: 118, T_K: [273, 423], p_atm: [1, 257], M: 8, N: 4}
    ethane: {title: Ethane, points: 174, T_K: [310, 510], p_atm: [1, 680], M: 8, N: 4}
    propane: {title: Propane, points: 520, T_K: [243, 609], p_atm: [1, 680], M: 8, N: 4}
    butane: {title: n-Butane, points: 312, T_K: [272, 555], p_atm: [1, 300], M: 8, N: 4}
    hydrogen_chloride: {title: Hydrogen chloride, points: 273, T_K: [333, 673], p_atm: [56, 2011], M: 8, N: 4}
    ammonia: {title: Ammonia, points: 405, T_K: [300, 580], p_atm: [1, 1100], M: 8, N: 3}
    sulfur_dioxide: {title: Sulphur dioxide, points: 463, T_K: [283, 523], p_atm: [0.5, 315], M: 8, N: 6}
    n2o4: {title: N₂O₄ system, points: 122, T_K: [294, 444], p_atm: [1, 136], M: 8, N: 6}
entries:
  acetylene_squares:
    place: Table II
    quantity: "Acetylene: sum of squares of the deviations in Z"
    printed: "0.556e-3"
    verdict: cannot be recomputed
    reason: &no_data The paper's measurements are not available, and no reference equation is shipped.
  acetylene_angus:
    place: Table II
    quantity: "Acetylene: mean deviation in Z of eq 1, %"
    printed: "0.016"
    verdict: cannot be recomputed
    reason: *no_data
  acetylene_bwr:
    place: Table II
    quantity: "Acetylene: mean deviation in Z of the BWR equation, %"
    printed: "0.152"
    verdict: cannot be recomputed
    reason: *no_data
  acetylene_max:
    place: Table II
    quantity: "Acetylene: maximum deviation in Z of eq 1, %"
    printed: "0.093"
    verdict: cannot be recomputed
    reason: *no_data
  ethylene_squares:
    place: Table II
    quantity: "Ethylene: sum of squares of the deviations in Z"
    printed: "0.267e-3"
    verdict: differs because the data differ
    reason: &refitted The paper's measurements are not available. Fitted here to points computed from the reference equation.
  ethylene_angus:
    place: Table II
    quantity: "Ethylene: mean deviation in Z of eq 1, %"
    printed: "0.139"
    verdict: differs because the data differ
    reason: *refitted
  ethylene_bwr:
    place: Table II
    quantity: "Ethylene: mean deviation in Z of the BWR equation, %"
    printed: "0.193"
    verdict: differs because the data differ
    reason: *refitted
  ethylene_max:
    place: Table II
    quantity: "Ethylene: maximum deviation in Z of eq 1, %"
    printed: "4.283"
    verdict: differs because the data differ
    reason: *refitted
  propylene_squares:
    place: Table II
    quantity: "Propylene: sum of squares of the deviations in Z"
    printed: "0.147e-1"
    verdict: differs because the data differ
    reason: *refitted
  propylene_angus:
    place: Table II
    quantity: "Propylene: mean deviation in Z of eq 1, %"
    printed: "0.272"
    verdict: differs because the data differ
    reason: *refitted
  propylene_bwr:
    place: Table II
    quantity: "Propylene: mean deviation in Z of the BWR equation, %"
    printed: "0.900"
    verdict: differs because the data differ
    reason: *refitted
  propylene_max:
    place: Table II
    quantity: "Propylene: maximum deviation in Z of eq 1, %"
    printed: "16.940"
    verdict: differs because the data differ
    reason: *refitted
  methane_squares:
    place: Table II
    quantity: "Methane: sum of squares of the deviations in Z"
    printed: "0.860e-4"
    verdict: differs because the data differ
    reason: *refitted
  methane_angus:
    place: Table II
    quantity: "Methane: mean deviation in Z of eq 1, %"
    printed: "0.027"
    verdict: differs because the data differ
    reason: *refitted
  methane_bwr:
    place: Table II
    quantity: "Methane: mean deviation in Z of the BWR equation, %"
    printed: "1.120"
    verdict: differs because the data differ
    reason: *refitted
  methane_max:
    place: Table II
    quantity: "Methane: maximum deviation in Z of eq 1, %"
    printed: "-0.881"
    verdict: differs because the data differ
    reason: *refitted
  ethane_squares:
    place: Table II
    quantity: "Ethane: sum of squares of the deviations in Z"
    printed: "0.867e-3"
    verdict: differs because the data differ
    reason: *refitted
  ethane_angus:
    place: Table II
    quantity: "Ethane: mean deviation in Z of eq 1, %"
    printed: "0.174"
    verdict: differs because the data differ
    reason: *refitted
  ethane_bwr:
    place: Table II
    quantity: "Ethane: mean deviation in Z of the BWR equation, %"
    printed: "1.260"
    verdict: differs because the data differ
    reason: *refitted
  ethane_max:
    place: Table II
    quantity: "Ethane: maximum deviation in Z of eq 1, %"
    printed: "1.309"
    verdict: differs because the data differ
    reason: *refitted
  propane_squares:
    place: Table II
    quantity: "Propane: sum of squares of the deviations in Z"
    printed: "0.450e-2"
    verdict: differs because the data differ
    reason: *refitted
  propane_angus:
    place: Table II
    quantity: "Propane: mean deviation in Z of eq 1, %"
    printed: "0.270"
    verdict: differs because the data differ
    reason: *refitted
  propane_bwr:
    place: Table II
    quantity: "Propane: mean deviation in Z of the BWR equation, %"
    printed: "1.790"
    verdict: differs because the data differ
    reason: *refitted
  propane_max:
    place: Table II
    quantity: "Propane: maximum deviation in Z of eq 1, %"
    printed: "3.598"
    verdict: differs because the data differ
    reason: *refitted
  butane_squares:
    place: Table II
    quantity: "n-Butane: sum of squares of the deviations in Z"
    printed: "0.158e-2"
    verdict: differs because the data differ
    reason: *refitted
  butane_angus:
    place: Table II
    quantity: "n-Butane: mean deviation in Z of eq 1, %"
    printed: "0.191"
    verdict: differs because the data differ
    reason: *refitted
  butane_bwr:
    place: Table II
    quantity: "n-Butane: mean deviation in Z of the BWR equation, %"
    printed: "1.200"
    verdict: differs because the data differ
    reason: *refitted
  butane_max:
    place: Table II
    quantity: "n-Butane: maximum deviation in Z of eq 1, %"
    printed: "-2.021"
    verdict: differs because the data differ
    reason: *refitted
  hydrogen_chloride_squares:
    place: Table II
    quantity: "Hydrogen chloride: sum of squares of the deviations in Z"
    printed: "0.232e-2"
    verdict: differs because the data differ
    reason: *refitted
  hydrogen_chloride_angus:
    place: Table II
    quantity: "Hydrogen chloride: mean deviation in Z of eq 1, %"
    printed: "0.318"
    verdict: differs because the data differ
    reason: *refitted
  hydrogen_chloride_bwr:
    place: Table II
    quantity: "Hydrogen chloride: mean deviation in Z of the BWR equation, %"
    printed: "1.620"
    verdict: differs because the data differ
    reason: *refitted
  hydrogen_chloride_max:
    place: Table II
    quantity: "Hydrogen chloride: maximum deviation in Z of eq 1, %"
    printed: "2.863"
    verdict: differs because the data differ
    reason: *refitted
  ammonia_squares:
    place: Table II
    quantity: "Ammonia: sum of squares of the deviations in Z"
    printed: "0.262e-2"
    verdict: differs because the data differ
    reason: *refitted
  ammonia_angus:
    place: Table II
    quantity: "Ammonia: mean deviation in Z of eq 1, %"
    printed: "0.264"
    verdict: differs because the data differ
    reason: *refitted
  ammonia_bwr:
    place: Table II
    quantity: "Ammonia: mean deviation in Z of the BWR equation, %"
    printed: "0.670"
    verdict: differs because the data differ
    reason: *refitted
  ammonia_max:
    place: Table II
    quantity: "Ammonia: maximum deviation in Z of eq 1, %"
    printed: "-2.439"
    verdict: differs because the data differ
    reason: *refitted
  sulfur_dioxide_squares:
    place: Table II
    quantity: "Sulphur dioxide: sum of squares of the deviations in Z"
    printed: "0.119e-1"
    verdict: differs because the data differ
    reason: *refitted
  sulfur_dioxide_angus:
    place: Table II
    quantity: "Sulphur dioxide: mean deviation in Z of eq 1, %"
    printed: "0.487"
    verdict: differs because the data differ
    reason: *refitted
  sulfur_dioxide_bwr:
    place: Table II
    quantity: "Sulphur dioxide: mean deviation in Z of the BWR equation, %"
    printed: "1.200"
    verdict: differs because the data differ
    reason: *refitted
  sulfur_dioxide_max:
    place: Table II
    quantity: "Sulphur dioxide: maximum deviation in Z of eq 1, %"
    printed: "-9.779"
    verdict: differs because the data differ
    reason: *refitted
  n2o4_squares:
    place: Table II
    quantity: "N₂O₄ system: sum of squares of the deviations in Z"
    printed: "0.549e-2"
    verdict: cannot be recomputed
    reason: *no_data
  n2o4_angus:
    place: Table II
    quantity: "N₂O₄ system: mean deviation in Z of eq 1, %"
    printed: "0.358"
    verdict: cannot be recomputed
    reason: *no_data
  n2o4_bwr:
    place: Table II
    quantity: "N₂O₄ system: mean deviation in Z of the BWR equation, %"
    printed: "1.210"
    verdict: cannot be recomputed
    reason: *no_data
  n2o4_max:
    place: Table II
    quantity: "N₂O₄ system: maximum deviation in Z of eq 1, %"
    printed: "4.035"
    verdict: cannot be recomputed
    reason: *no_data
  ethylene_restored:
    place: Tables I and II
    quantity: "Ethylene: mean deviation in Z of the printed constants, restored, %"
    printed: "0.139"
    verdict: differs because the data differ
    reason: Compared here with the reference equation from 15 to 2900 atm. Below 15 atm the restored table fails.

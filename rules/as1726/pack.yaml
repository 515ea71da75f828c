# AS 1726:2017, as a patch on ../uscs/pack.yaml. Rules that still cite ASTM D2487 are inherited.
format: 1
id: as1726
extends: uscs
title: Australian Standard AS 1726:2017
version: "2"
provenance: second-hand
used_in: Australia
added: [by_content, trace_fines, mixture, stones, organic_word, fines_prefix, with_parts, traces]
notes: >
  From one consultant's description sheets; the standard itself was not read. Whether 35 % fines and the limits on Cu
  and Cc are inclusive is unconfirmed. From memory are: the words for a silt's plasticity and for a trace of fines, OH for
  an organic silt of high plasticity, and OL for an organic clay of low. The CL-ML zone and the choice between gravel and
  sand are ASTM's. So is the oven-dried liquid limit, which counts only where there is no organic content.

parameters:
  smallest_gravel: {value: 2.36, source: &as "AS 1726:2017 (second-hand)"}
  smallest_cobble: {value: 63, source: *as}
  smallest_boulder: {value: 200, source: *as}
  basis_size: {value: 63, source: *as}
  fine_grained_from: {value: 35, source: *as}
  dual_from: {value: 5, source: *as}
  dual_to: {value: 12, source: *as}
  medium_ll_above: {value: 35, unit: "%", source: *as}
  high_ll_from: {value: 50, source: *as}
  with_from: {value: 15, source: *as}
  prefix_from: {value: 30, source: *as}
  organic_content_from: {value: 2, unit: "%", source: *as}
  peat_above: {value: 25, unit: "%", source: *as}

quantities:
  high_ll: {formula: not no_ll and ll > high_ll_from, source: *as}
  is_peat: (known(peat) and peat) or (known(organic_content) and organic_content > peat_above)
  by_content: {formula: known(organic_content) or (known(organic) and organic and not known(ll_oven)), label: tested or marked as organic}
  coarse_gravel: null
  fine_gravel: null
  coarse_sand: {formula: 100 * (passing(2.36) - passing(0.6)) / passing(basis_size), source: *as}
  medium_sand: {formula: 100 * (passing(0.6) - passing(0.21)) / passing(basis_size), source: *as}
  fine_sand: {formula: 100 * (passing(0.21) - passing(0.075)) / passing(basis_size), source: *as}

warnings:
  on-unconfirmed-boundary:
    when: fines == fine_grained_from
    message: Exactly {fines} % is fines. Sources differ on whether AS 1726 calls that coarse or fine.
  organic-content: null
  organic-evidence: {when: organic_evidence and not is_peat and fines <= dual_to and not known(organic_content)}
  organic-conflict:
    when: organic_evidence and organic_content < organic_content_from
    message: The sample is marked or tested as organic, but its organic content is {organic_content} %, and that decides the class.
  like-peat: {when: like_peat and not is_peat}

decisions:
  prefix: null
  lesser_part: null
  minor_part: null

  material:
    rules:
      peat: {when: is_peat, because: "the sample is marked as peat, or its organic content is above {peat_above} %", source: *as}
      mineral: {when: not is_peat, because: "taken as not peat, since nothing given marks it as peat", source: *as}

  grain:
    rules:
      coarse: {because: "{fines} % passes the 75 micron sieve, less than {fine_grained_from} %", source: *as}
      fine: {because: "{fines} % passes the 75 micron sieve, which is {fine_grained_from} % or more", source: *as}

  coarse_type:
    rules: {gravel: {name: GRAVEL}, sand: {name: SAND}}

  grading:
    rules: {well_gravel: {name: well graded}, well_sand: {name: well graded}}

  fines_band:
    rules:
      clean: {when: fines <= dual_from, because: "{fines} % fines is {dual_from} % or less, so the grading names the soil", source: *as}
      dual:
        when: dual_from < fines <= dual_to
        because: "{fines} % fines is above {dual_from} and at most {dual_to} %, so grading and fines both name the soil"
        source: *as
      with_fines: {source: *as}

  fines_type:
    when: material == "mineral" and (fines_band != "clean" or not known(fines) or (known(pi) and fines > 0))
    rules:
      silty_clay: {name: "clayey SILT: low plasticity", label: Clayey silt fines (CL-ML), settled: the fines plot as clayey silt (CL-ML)}
      lean_clay:
        when: ll <= medium_ll_above and clay_like and pi > silty_clay_pi_to
        name: "CLAY: low plasticity"
        settled: the fines plot as clay of low plasticity (CL)
        because: PI {pi} is above {silty_clay_pi_to}, and on or above the A-line ({a_line}); LL {ll} is {medium_ll_above} or less
        source: *as
      medium_clay:
        when: ll > medium_ll_above and not high_ll and clay_like
        then: CI
        name: "CLAY: medium plasticity"
        settled: the fines plot as clay of medium plasticity (CI)
        label: Clay fines (CI)
        because: LL {ll} is above {medium_ll_above} and at most {high_ll_from}, and PI {pi} is on or above the A-line ({a_line})
        source: *as
      fat_clay:
        name: "CLAY: high plasticity"
        settled: the fines plot as clay of high plasticity (CH)
        because: LL {ll} is above {high_ll_from}, and PI {pi} is on or above the A-line ({a_line})
        source: *as
      silt:
        name: "SILT: low plasticity"
        settled: &ml the fines plot as silt (ML)
        because: PI {pi} is too low for a clay, which must reach both {silty_clay_pi_from} and the A-line ({a_line} at LL {ll}); LL is {high_ll_from} or less
        source: *as
      nonplastic: {name: "SILT: non-plastic", settled: *ml, because: "the fines are non-plastic, with no measured LL above {high_ll_from}"}
      elastic_silt:
        name: "SILT: high plasticity"
        settled: the fines plot as silt of high plasticity (MH)
        because: LL {ll} is above {high_ll_from}, and PI {pi} is below the A-line ({a_line})
        source: *as

  organic_fines:
    rules:
      organic:
        when: not by_content and known(ll_oven) and oven_ratio < organic_below
        because: oven-drying leaves {oven_ratio} of the LL ({ll_oven} of {ll}), less than {organic_below}
      inorganic:
        when: not by_content and known(ll_oven) and oven_ratio >= organic_below
        because: oven-drying leaves {oven_ratio} of the LL ({ll_oven} of {ll}), which is {organic_below} or more
      rich:
        when: by_content and organic_content >= organic_content_from
        then: organic
        label: Organic
        settled: the fines are organic
        because: the organic content, {organic_content} %, is from {organic_content_from} to {peat_above} %
        source: *as
      lean:
        when: by_content and organic_content < organic_content_from
        then: inorganic
        label: Inorganic
        settled: the fines are inorganic
        because: the organic content, {organic_content} %, is below {organic_content_from} %
        source: *as
      untested:
        when: not by_content and not known(ll_oven)
        because: taken as inorganic, since the sample is not marked organic and has no organic content

  organic_prefix:
    question: Is there enough organic matter to name?
    when: material == "mineral" and known(organic_content) and organic_fines == ""
    rules:
      organic:
        when: organic_content >= organic_content_from
        because: the organic content, {organic_content} %, is from {organic_content_from} to {peat_above} %
        source: *as
      little:
        when: organic_content < organic_content_from
        then: ""
        label: Little organic matter
        because: the organic content, {organic_content} %, is below {organic_content_from} %
        source: *as

  sandy:
    question: Is sand a large secondary fraction?
    when: (grain == "fine" or coarse_type == "G") and sand > prefix_from
    rules:
      sandy: {when: always, label: '"sandy"', because: "{sand} % sand is more than {prefix_from} %", source: *as}
  gravelly:
    question: Is gravel a large secondary fraction?
    when: (grain == "fine" or coarse_type == "S") and gravel > prefix_from
    rules:
      gravelly: {when: always, label: '"gravelly"', because: "{gravel} % gravel is more than {prefix_from} %", source: *as}
  some_sand:
    question: Is sand a small secondary fraction?
    when: (grain == "fine" or coarse_type == "G") and 0 < sand <= prefix_from
    rules:
      sand: {when: sand > with_from, label: '"with sand"', because: "{sand} % sand is above {with_from} and at most {prefix_from} %", source: *as}
      trace: {when: sand <= with_from, then: trace sand, label: Trace of sand, because: "{sand} % sand is {with_from} % or less", source: *as}
  some_gravel:
    question: Is gravel a small secondary fraction?
    when: (grain == "fine" or coarse_type == "S") and 0 < gravel <= prefix_from
    rules:
      gravel: {when: gravel > with_from, label: '"with gravel"', because: "{gravel} % gravel is above {with_from} and at most {prefix_from} %", source: *as}
      trace: {when: gravel <= with_from, then: trace gravel, label: Trace of gravel, because: "{gravel} % gravel is {with_from} % or less", source: *as}

  trace_fines:
    question: What are a clean soil's few fines called?
    when: fines_band == "clean" and fines > 0
    rules:
      clay: {when: 'fines_type in ("CL", "CI", "CH")', then: trace clay, label: Trace of clay, because: &trace "{fines} % fines is {dual_from} % or less", source: *as}
      silt: {when: 'fines_type in ("ML", "MH", "CL-ML")', then: trace silt, label: Trace of silt, because: *trace, source: *as}
      fines: {when: fines_type == "", then: trace fines, label: Trace of fines, because: *trace, source: *as}

  mixture:
    question: Is it a mixture of soil and stones?
    when: material == "mineral" and cobbles + boulders > 0
    rules:
      soil_first: {when: cobbles + boulders <= 50, then: "MIXTURE OF SOIL AND {stones}:", label: Mixture, because: &mixture the larger part is named first, source: *as}
      stones_first: {when: cobbles + boulders > 50, then: "MIXTURE OF {stones} AND SOIL:", label: Mixture, because: *mixture, source: *as}

  # The remaining decisions test no data. They put the words in the standard's order.

  stones:
    question: Which stones are there?
    when: with_cobbles != "" or with_boulders != ""
    rules:
      cobbles: {when: with_boulders == "", then: COBBLES, because: there are no boulders, source: *as}
      boulders: {when: with_cobbles == "", then: BOULDERS, because: there are no cobbles, source: *as}
      both: {when: with_cobbles != "" and with_boulders != "", then: "COBBLES, BOULDERS", because: there are both, source: *as}

  organic_word:
    question: Does the name start with "organic"?
    when: organic_fines == "organic"
    rules:
      organic: {when: always, because: the fines are organic, source: *as}

  fines_prefix:
    question: Which prefix do the fines give?
    when: fines_band == "with_fines"
    rules:
      silty: {when: fines_letter == "M", because: the fines are silt, source: *as}
      clayey: {when: fines_letter == "C" and fines_type != "CL-ML", because: the fines are clay, source: *as}
      both: {when: fines_letter == "C" and fines_type == "CL-ML", then: clayey silty, because: the fines lie between clay and silt, source: *as}

  with_parts:
    question: Which lesser fractions follow "with"?
    when: some_sand == "sand" or some_gravel == "gravel"
    rules:
      sand: {when: some_gravel != "gravel", because: &with a part above a trace follows "with", source: *as}
      gravel: {when: some_sand != "sand", because: *with, source: *as}
      both: {when: some_sand == "sand" and some_gravel == "gravel", then: sand and gravel, because: *with, source: *as}

  traces:
    question: Which lesser fractions are a trace?
    when: some_sand == "trace sand" or some_gravel == "trace gravel"
    rules:
      sand: {when: some_gravel != "trace gravel", then: trace sand, because: &last traces come last, source: *as}
      gravel: {when: some_sand != "trace sand", then: trace gravel, because: *last, source: *as}
      both: {when: some_sand == "trace sand" and some_gravel == "trace gravel", then: "trace sand, trace gravel", because: *last, source: *as}

  with_fines:
    rules:
      organic: {name: ""}

  fines_letter:
    rules:
      clay:
        when: fines_type in ("CL", "CI", "CH")
        because: the fines are {fines_type}, which gives the letter C

  group:
    rules:
      clean: {name: "{coarse_type}: {grading}"}
      dual: {name: "{coarse_type}: {grading}"}
      silty: {name: "{coarse_type}"}
      clayey: {name: "{coarse_type}", because: "a coarse soil named by fines that are CL, CI or CH is clayey"}
      silty_clayey: {name: "{coarse_type}"}
      low_organic_clay: {name: "{fines_type}", because: an organic clay of low plasticity is OL, source: *as}
      low_organic_silt: {name: "{fines_type}", because: an organic silt of low plasticity is OL, source: *as}
      high_organic_clay:
        when: grain == "fine" and organic_fines == "organic" and fines_type in ("CI", "CH")
        name: "{fines_type}"
        because: an organic clay of medium or high plasticity is OH
        source: *as
      high_organic_silt: {name: "{fines_type}", because: an organic silt of high plasticity is OH, source: *as}
      peat: {then: Pt, name: PEAT, source: *as}

result:
  name: "{mixture} {organic_word}{organic_prefix} {fines_prefix} {sandy} {gravelly} {group}"
  additions: {lesser: "{with_parts}", minor: "", cobbles: "", boulders: ""}
  remarks: {traces: "{traces}", fines: "{trace_fines}"}
  words: {with: ", with"}

# Judges the runs of benchmarks/compare, and exits with 1 if the new side is worse beyond noise.
#
# Each case gives the logarithm of new over old. A measure is worse if the mean of those exceeds its tolerance by more
# than two standard errors. The figures shown are geometric means over the cases that both sides solved.
BEGIN {
  FS = "\t"
  # In percent. A search that is ended by the clock differs from run to run, and a proof does not.
  n = split("flow 0.01 scale 0.01 mixed 0.02 maps 0.2 routes 0.3 fleets 2 windows 5 heuristics 0", words, " ")
  for (i = 1; i < n; i += 2) tolerance[words[i]] = words[i + 1]
  tolerance["seconds"] = tolerance["MiB"] = 10
}

NR == 1 {
  for (i = 5; i <= NF; i++) measure[i] = $i
  columns = NF
  next
}

{
  if (!($1 in runs)) sections[++sectionCount] = $1
  runs[$1] += $3 == "new"
  solved[$1, $3] += $4 == 0
  for (i = 5; i <= columns; i++) value[$3, i] = $4 == 0 ? $i + 0 : 0
}

# The two runs of a case follow each other.
NR % 2 == 1 {
  for (i = 5; i <= columns; i++) {
    if (value["old", i] > 0 && value["new", i] > 0) {
      change = log(value["new", i] / value["old", i])
      count[$1, i]++
      logs[$1, i] += log(value["old", i])
      sum[$1, i] += change
      squares[$1, i] += change * change
    } else if (measure[i] == "bound" && value["old", i] > 0 && value["new", 5] > 0) {
      lostBounds[$1]++
    }
  }
}

function row(section, name, cases, old, new, change, noise, worse) {
  line = sprintf("%-11s %-8s %5s %13s %13s %9s %8s  %s", section, name, cases, old, new, change, noise, worse)
  sub(/ +$/, "", line)
  print line
  if (worse == "WORSE") failed = 1
}

function judge(section, i,    cases, mean, variance, noise, old, rise, allowed) {
  cases = count[section, i]
  mean = sum[section, i] / cases
  variance = cases > 1 ? (squares[section, i] - cases * mean * mean) / (cases - 1) : 0
  noise = variance > 0 ? 200 * sqrt(variance / cases) : 0
  old = exp(logs[section, i] / cases)
  rise = 100 * (measure[i] == "bound" ? -mean : mean)
  allowed = measure[i] in tolerance ? tolerance[measure[i]] : tolerance[section]
  # Where the longest route is the goal, the total may rise as that falls.
  if (section == "routes" && measure[i] == "cost") allowed = 2
  row(section, measure[i], cases, sprintf("%.2f", old), sprintf("%.2f", old * exp(mean)),
      sprintf("%+.2f%%", 100 * (exp(mean) - 1)), sprintf("%.2f%%", noise), rise > allowed + noise ? "WORSE" : "")
}

END {
  row("section", "measure", "cases", "old", "new", "change", "noise", "")
  for (s = 1; s <= sectionCount; s++) {
    section = sections[s]
    # Whether the narrowest windows are met in time is partly chance.
    spare = section == "windows" ? int(runs[section] / 12) : 0
    lost = solved[section, "new"] + spare < solved[section, "old"] || solved[section, "new"] == 0
    row(section, "solved", runs[section], solved[section, "old"], solved[section, "new"], "", "", lost ? "WORSE" : "")
    if (lostBounds[section]) row(section, "no bound", lostBounds[section], "", "", "", "", "WORSE")
    for (i = 5; i <= columns; i++) if (count[section, i]) judge(section, i)
  }
  exit failed
}

# Reads the steps of a single route and then those of outings. Prints the number and length of the outings that meet it.
BEGIN { FS = "," }
# A street's name may hold commas, so the running total is counted from the end.
FNR == 1 {
  for (column = 1; column <= NF; column++) if ($column == "total") fromEnd = NF - column
  next
}
$1 == "" { next }
NR == FNR { onRoute[$4] = 1; next }
{ total[$1] = $(NF - fromEnd) }
$4 in onRoute { meets[$1] = 1 }
END {
  for (outing in meets) {
    count++
    metres += total[outing]
  }
  printf "%d outings, %.0f km\n", count, metres / 1000
}

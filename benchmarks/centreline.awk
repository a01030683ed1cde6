# Prints a city's centreline as a table with WKT: a grid of about `size` lines of five points, in State Plane feet.
BEGIN {
  side = int(sqrt(size / 2)) + 1
  print "WKT,SEG_ID,STREET,ONEWAY,CLASS,SPEED"
  for (row = 0; row < side; row++) {
    for (column = 0; column < side; column++) {
      if (column + 1 < side) street(column, row, 1, 0, "Street " row, row)
      if (row + 1 < side) street(column, row, 0, 1, "Avenue " column, column)
    }
  }
}

function street(column, row, east, north, name, number,    i, bend, points, oneway) {
  for (i = 0; i <= 4; i++) {
    bend = i % 4 ? 10 * rand() : 0
    points = points (i ? "," : "") sprintf("%.2f %.2f", 600000 + 300 * (column + east * i / 4) + north * bend,
      2800000 + 300 * (row + north * i / 4) + east * bend)
  }
  oneway = number % 4 == 1 ? "FT" : number % 4 == 3 ? "TF" : ""
  printf "\"LINESTRING (%s)\",%d,%s,%s,%s,25\n", points, ++count, name, oneway, number % 10 ? "local" : "main"
}

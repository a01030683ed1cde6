# Prints a network of about `size` links in one of the shapes chain, wheel, parallel, equal and zero.
function cost() {
  seed = (seed * 16807) % 2147483647
  return shape == "zero" ? 0 : shape == "equal" ? 1 : 1 + seed % 99
}

function link(from, to, oneway) { print from "," to "," cost() "," (oneway ? "yes" : "no") }

BEGIN {
  seed = 1
  print "from,to,cost,oneway"
  width = int(sqrt(size / 2))
  for (i = 1; i <= size; i++) {
    if (shape == "chain") {
      link(i - 1, i, 0)
    } else if (shape == "parallel") {
      link(0, 1, i % 3 == 0)
    } else if (shape == "wheel" && i <= size / 2) {
      link(0, i, i % 3 == 0)
      link(i, i % (size / 2) + 1, i % 4 == 0)
    } else if (shape != "wheel" && i <= size / 2) {
      if (i % width > 0) link(i - 1, i, 0)
      if (i >= width) link(i - width, i, i % width % 3 == 1)
    }
  }
}

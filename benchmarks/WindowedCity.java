import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;

/**
 * Prints a street grid as CSV, with a time window on every link that a known route from junction 0 meets.
 *
 * <p>Usage: {@code java benchmarks/WindowedCity.java LINKS SLACK SEED [PLAN]}. Each window reaches up to SLACK to
 * either side of the time at which the known route serves its link. A link takes 100 on average. The known route is a
 * greedy one, or else the one in a CSV plan for the same grid.
 */
public final class WindowedCity {
    private final Random random;
    private final List<Link> links = new ArrayList<>();
    private final List<List<Link>> exits = new ArrayList<>();

    private record Link(int id, int from, int to, int cost, boolean oneWay) {}

    private record Arrival(int junction, long time) {}

    private WindowedCity(int linkCount, long seed) {
        random = new Random(seed);
        int width = (int) Math.ceil(Math.sqrt(linkCount / 1.8));
        // Each junction is tied to an earlier one both ways, so one-way links cannot make a trap.
        for (int junction = 0; links.size() < linkCount; junction++) {
            exits.add(new ArrayList<>());
            List<Integer> earlier = new ArrayList<>();
            if (junction % width > 0) {
                earlier.add(junction - 1);
            }
            if (junction >= width) {
                earlier.add(junction - width);
            }
            Collections.shuffle(earlier, random);
            if (!earlier.isEmpty()) {
                add(earlier.get(0), junction, false);
            }
            if (earlier.size() == 2 && links.size() < linkCount && random.nextInt(5) > 0) {
                boolean inward = random.nextBoolean();
                add(inward ? earlier.get(1) : junction, inward ? junction : earlier.get(1), random.nextInt(3) == 0);
            }
        }
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 3 && args.length != 4) {
            System.err.println("Usage: java WindowedCity.java LINKS SLACK SEED [PLAN]");
            System.exit(2);
        }
        WindowedCity city = new WindowedCity(Integer.parseInt(args[0]), Long.parseLong(args[2]));
        city.print(args.length == 3 ? city.walk() : city.follow(Path.of(args[3])), Integer.parseInt(args[1]));
    }

    private void add(int from, int to, boolean oneWay) {
        Link link = new Link(links.size(), from, to, 50 + random.nextInt(101), oneWay);
        links.add(link);
        exits.get(from).add(link);
        if (!oneWay) {
            exits.get(to).add(new Link(link.id(), to, from, link.cost(), false));
        }
    }

    private void print(long[] served, int slack) {
        System.out.println("from,to,cost,oneway,earliest,latest");
        for (Link link : links) {
            long earliest = Math.max(0, served[link.id()] - random.nextInt(slack + 1));
            long latest = served[link.id()] + random.nextInt(slack + 1);
            System.out.printf(
                    "%s,%s,%s,%s,%s,%s%n", link.from(), link.to(), link.cost(), link.oneWay(), earliest, latest);
        }
    }

    /** Returns when a plan serves each link. */
    private long[] follow(Path plan) throws IOException {
        List<String> rows = Files.readAllLines(plan);
        List<String> header = List.of(rows.get(0).split(","));
        long[] served = new long[links.size()];
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            if (Boolean.parseBoolean(cells[header.indexOf("serves")])) {
                Link link = links.get(Integer.parseInt(cells[header.indexOf("link")]) - 1);
                served[link.id()] = Long.parseLong(cells[header.indexOf("total")]) - link.cost();
            }
        }
        return served;
    }

    /** Goes on always to a nearest link that is left, never waiting, and returns when each is served. */
    private long[] walk() {
        exits.forEach(list -> Collections.shuffle(list, random));
        long[] served = new long[links.size()];
        Set<Integer> done = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        PriorityQueue<Arrival> queue = new PriorityQueue<>(Comparator.comparingLong(Arrival::time));
        queue.add(new Arrival(0, 0));
        while (done.size() < links.size()) {
            Arrival at = queue.remove();
            for (Link link : seen.add(at.junction()) ? exits.get(at.junction()) : List.<Link>of()) {
                Arrival next = new Arrival(link.to(), at.time() + link.cost());
                if (done.add(link.id())) {
                    served[link.id()] = at.time();
                    seen.clear();
                    queue.clear();
                    queue.add(next);
                    break;
                }
                queue.add(next);
            }
        }
        return served;
    }
}

package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a network of fifty computers, and a NAT that keeps the last packet sent to it and wakes the network with that.
 *
 * <p>The computers take turns, and each runs until it has read all its packets, or a -1 if it has none. The network
 * counts as idle when all have read a -1 twice in a row and sent nothing. A computer that would speak only after a
 * longer silence is not provided for.
 */
@Title("Category Six")
public final class Day23 implements Solution<Intcode> {
    private static final long STEPS = 5_000_000;
    private static final int COMPUTERS = 50;
    private static final int NAT = 255;
    private static final int NO_PACKET = -1;
    private static final int QUIET_ROUNDS = 2;

    private record Packet(long x, long y) {}

    private static final class Network {
        private final Intcode[] computers = new Intcode[COMPUTERS];
        private final boolean[] hasMail = new boolean[COMPUTERS];
        private final List<Packet> sentToNat = new ArrayList<>();

        Network(Intcode program) {
            for (int address = 0; address < COMPUTERS; address++) {
                computers[address] = program.copy().send(address);
                hasMail[address] = true;
            }
        }

        /** Runs until the network is idle or the NAT has had this many packets, and gives the last of them. */
        Packet run(int enough) {
            for (int quiet = 0; quiet < QUIET_ROUNDS; quiet++) {
                for (int address = 0; address < COMPUTERS; address++) {
                    Intcode computer = computers[address];
                    if (hasMail[address]) {
                        hasMail[address] = false;
                        quiet = -1;
                    } else {
                        computer.send(NO_PACKET);
                    }
                    while (computer.hasOutput()) {
                        deliver(computer.receive(), new Packet(computer.receive(), computer.receive()));
                        quiet = -1;
                        if (sentToNat.size() == enough) {
                            return sentToNat.get(enough - 1);
                        }
                    }
                    if (computer.isHalted()) {
                        throw new InputException("computer " + address + " halts, but must keep asking for packets");
                    }
                }
            }
            if (sentToNat.isEmpty()) {
                throw InputException.noAnswer("the network falls idle with no packet sent to " + NAT);
            }
            return sentToNat.get(sentToNat.size() - 1);
        }

        void deliver(long address, Packet packet) {
            if (address == NAT) {
                sentToNat.add(packet);
            } else if (address >= 0 && address < COMPUTERS) {
                computers[(int) address].send(packet.x).send(packet.y);
                hasMail[(int) address] = true;
            } else {
                throw new InputException("a packet goes to " + address + ", which is no computer's address");
            }
        }
    }

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public Long part1(Intcode program) {
        return new Network(program).run(1).y;
    }

    @Override
    public Long part2(Intcode program) {
        Network network = new Network(program);
        Packet latest = network.run(Integer.MAX_VALUE);
        Packet delivered;
        do {
            delivered = latest;
            network.deliver(0, delivered);
            latest = network.run(Integer.MAX_VALUE);
        } while (latest.y != delivered.y);
        return latest.y;
    }
}

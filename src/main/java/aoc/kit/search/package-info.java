/** Searches of a graph that is given as a function from a node to its neighbours. Nodes need equals and hashCode. */
package aoc.kit.search;

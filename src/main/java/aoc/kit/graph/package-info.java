/** Graphs that are given as a list of edges between named nodes, and questions about such a graph as a whole. */
package aoc.kit.graph;

/** Measures days: sampling, profiles and saved benchmarks. Internal. */
package aoc.run.bench;

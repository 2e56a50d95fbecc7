package org.pumpbench.api;

/**
 * One step of a calculation, for a user who wants to follow it.
 *
 * @param title what is calculated
 * @param formula in symbols
 * @param numbers the formula with its numbers put in, and the outcome
 * @param source a publication, a fit with its error, or an assumption; and the range in which it holds
 */
public record Step(String title, String formula, String numbers, String source) {}

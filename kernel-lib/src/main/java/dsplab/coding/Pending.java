package dsplab.coding;

/** Lets notebooks import this package until it has a class of its own. */
final class Pending {}

"""Finding every passage of an agreement that bears on the cash, and what a spec does with each."""

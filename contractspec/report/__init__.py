"""What reviewers read: prose, diagrams, the review pack, the workbook, and tracing to the agreement."""

format: 1
name: Sample
lines: {payment_date: Date, COLUMN1: Total, COLUMN2: Fee}
sums: {Total: COLUMN1 == COLUMN2}

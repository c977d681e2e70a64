# For a deal that is known only from its reports, and whose Class A-2b floats on LIBOR.
format: 1
programme: true
extends: inferred.yaml
inputs:
  remove sofr: The index is LIBOR.
  # Reports stopped printing LIBOR in 2023. Every Class A-2b that floated on it had been repaid by then.
  libor: {column: libor_1m_pct, unit: percent, min: -5%, max: 25%, blank: 0, label: One-month LIBOR}
define:
  a2b_rate: max(round(libor + a2b_spread, 0.00001%), 0)

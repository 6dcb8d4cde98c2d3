out: "-"

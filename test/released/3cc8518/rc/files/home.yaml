out: ~/notes

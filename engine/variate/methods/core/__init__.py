"""What a sampler is, the loops that run one, and algorithms that several families share."""

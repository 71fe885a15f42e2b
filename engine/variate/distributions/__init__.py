"""The distributions, one module each, in folders by kind."""

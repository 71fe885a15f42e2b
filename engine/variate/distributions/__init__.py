"""The laws, one module each, in folders by kind."""

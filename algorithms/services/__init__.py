"""All that speaks to the network. Nothing here runs unless the user asks for a service."""

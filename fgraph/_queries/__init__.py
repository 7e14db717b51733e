"""What the command line and the web page share: from text as it is typed to rows of an answer."""

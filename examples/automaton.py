"""Turn an automaton into its regular expression, by closure."""

import re

from fgraph import algebra as al

# Reads a binary number; the state is its remainder on division by three.
transitions = [
    (remainder, (2 * remainder + bit) % 3, al.Regex(str(bit)))
    for remainder in range(3)
    for bit in (0, 1)
]
automaton = al.LabelledMap.from_edges(transitions, al.Regexes())

# The closure labels each pair of states with every word that leads from one to the other.
multiples_of_three = automaton.closure().edge_label(0, 0)

if __name__ == "__main__":
    print(multiples_of_three.pattern)
    print([n for n in range(20) if re.fullmatch(multiples_of_three.pattern, f"{n:b}")])

"""Prints a bar's elongation, and writes its derivatives by each E."""

import csv

STRESS_TIMES_LENGTH = 1e6 * 0.1


def main() -> None:
    with open("realization.csv", newline="") as file:
        moduli = {row["id"]: float(row["E"]) for row in csv.DictReader(file)}
    with open("gradient.csv", "w") as file:
        file.write("id,E\n")
        for element, modulus in moduli.items():
            file.write(f"{element},{-STRESS_TIMES_LENGTH / modulus**2}\n")
    print(sum(STRESS_TIMES_LENGTH / modulus for modulus in moduli.values()))


if __name__ == "__main__":
    main()

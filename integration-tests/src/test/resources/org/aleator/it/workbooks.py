"""Saves a CSV file as NAME.xlsx, and as workbooks that must be refused."""
import csv
import datetime
import sys

import openpyxl


def cell(text):
    try:
        return float(text)
    except ValueError:
        return text or None


def book(rows):
    made = openpyxl.Workbook()
    made.active.title = "Notes"
    made.active.append(["Read me first"])
    sheet = made.create_sheet("Messung")
    sheet.append(["Größen, gemessen"])
    sheet.append([])
    for row in rows:
        sheet.append([None] + row)
    return made, sheet


with open(sys.argv[1], encoding="utf-8") as source:
    table = [[cell(text) for text in row] for row in csv.reader(source)
             if row and row[0][:1] != "#"]
workbook, data = book(table)
workbook.copy_worksheet(data).sheet_state = "hidden"
workbook.save(sys.argv[2] + ".xlsx")
workbook.copy_worksheet(data)
workbook.save("twice.xlsx")
for name, value in (("date", datetime.date(2024, 5, 1)), ("formula", "=1+1")):
    workbook, data = book(table)
    data["C5"] = value
    workbook.save(name + ".xlsx")

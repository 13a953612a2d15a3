import { expect, test } from "vitest";
import { throwProblemsInEnglish } from "../../library/input.ts";
import { bytesSource } from "../../shared/reading/bytes/source.ts";
import { ALLOCATION } from "../../shared/reading/kinds/delivery/tables.ts";
import { readTable } from "../../shared/reading/read.ts";
import { file, read, rulebook, windows1252 } from "./reading.ts";
import { workbook } from "./workbook.ts";

const LINES = [
  "Allocation",
  "Adhérent;Origine;Sens;Quantité;Point de livraison",
  "b1;Client;Achat;1 200;",
  "s1;house;Vente;1200,00;Dunkerque",
];
const allocation = (content) =>
  readTable(bytesSource("allocation", content), ALLOCATION, { rulebook }).catch(throwProblemsInEnglish);

test.each([
  ["Windows-1252", windows1252(file(...LINES, "Total;;;2 400;"))],
  ["a workbook", workbook({ Lots: LINES.map((line) => line.split(";")) })],
])("any declared table is read from %s, with its row numbers", async (_, content) => {
  expect((await allocation(content)).rows).toEqual([
    { row: 3, member: "B1", origin: "client", side: "buy", lots: 1200 },
    { row: 4, member: "S1", origin: "house", side: "sell", lots: 1200, delivery_point: "Dunkerque" },
  ]);
});

test("its totals and its own checks refuse it", async () => {
  await expect(allocation(file(...LINES, "Total;;;2 500;"))).rejects.toThrow("add up to 2,400");
  await expect(allocation(file(...LINES).replace("Dunkerque", ""))).rejects.toThrow("Row 4, column delivery_point");
});

test("an inbox file is known by its header", async () => {
  const matches = file("contract,expiry,match,buyer,seller,lots,point", "ULB,Mar-17,1,B1/client,S1/house,11,Dunkerque");
  expect(await read(matches)).toMatchObject({ kind: "delivery-matches", rows: [{ expiry: "201703", lots: 11 }] });
});

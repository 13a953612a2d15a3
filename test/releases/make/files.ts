const POSITIONS = "member,account,account_type,holder,contract,expiry,long,short,put_call,strike";

/** Each row starts at its account, and a future's may stop after its lots. */
export function book(member, rows) {
  const lines = rows.map((row) => `${member},${row}${row.split(",").length === 7 ? ",," : ""}`);
  return `${[POSITIONS, ...lines].join("\n")}\n`;
}

/** Facts of ULB 201703, each as its time, its kind and its details. */
export function facts(rows) {
  const columns = [...new Set(rows.flatMap(([, , details]) => Object.keys(details)))];
  const lines = rows.map(([time, kind, details]) =>
    ["ULB", "201703", kind, `2017-${time}`, ...columns.map((column) => details[column] ?? "")].join(),
  );
  return `${[["contract,expiry,fact,at", ...columns].join(), ...lines].join("\n")}\n`;
}

export function openInterest(rows) {
  return `${["date,contract,expiry,open_interest", ...rows].join("\n")}\n`;
}

export const ALPHA_BOOK = [
  "A-1,client,MILL-1,EBM,201703,2600,0",
  "A-2,client,MILL-2,EBM,201703,0,1200",
  "A-3,client,MILL-3,EBM,201703,0,1100",
  "A-4,client,HEDGER,EBM,201703,4400,0",
  "A-5,omnibus,,EBM,201703,5000,0",
  "A-6,client,SPREADER,EBM,201703,2500,0",
  "A-7,client,SPREADER,EBM,201703,0,2400",
  "H-1,house,,EBM,201703,0,1900",
  "A-8,client,OATS-1,XOAT,201703,0,300",
  "A-9,client,DAIRY-8,ULB,201704,0,8",
];

export const BETA_BOOK = [
  "B-1,client,FUND-1,FCE,201703,70000,0",
  "B-2,client,FUND-2,PXA,201706,9000,0,call,5000",
  "B-3,market-maker,,PXA,201706,0,5500,put,4500.5",
  "B-4,client,FUND-2,AB1,201706,9000,0,call,50",
  "B-4,client,FUND-2,CD1,201706,9000,0,put,20",
  "B-5,client,PASTA,EDW,201703,1200,0",
  "B-5,client,PASTA,EDW,201705,0,2500",
  "B-6,client,SEMOLA,EDW,201703,700,0",
  "B-7,collector,,EDW,201703,0,1500",
  "B-8,client,OATS-2,XOAT,201703,140,0",
  "B-10,client,OATS-3,XOAT,201703,125,0",
  "B-9,client,ODD,ZZZ,201703,1,0",
  "B-9,client,ODD,EBM,201704,1,0",
  "B-9,client,ODD,SC,202003,1,0",
  "B-9,client,ODD,XRYE,201706,1,0",
];

export const ZETA_BOOK = [
  "Z-0,client,MILL-9,EBM,201703,5000,0",
  ...Array.from({ length: 11 }, (_, index) => `Z-${index + 1},client,FARM-${index},EBM,201712,1,0`),
];

export const BROKEN_BOOK = [
  "Z-1,client,X,EBM,201703,many,0",
  "Z-2,client,X,EBM,201703,-1,0",
  "Z-3,nobody,X,EBM,201703,1,0",
  "Z-4,client,X,EBM,201713,1,0",
];

export const OPEN_INTEREST = ["2017-03-08,FCE,201703,180000", "2017-03-08,PXA,,20000", "2017-03-01,AB1,,20000"];

import { expect, test } from 'vitest';
import { Phrase } from './phrase.ts';
import { shipmentMeaning } from './shipment-heading.ts';

const meaningOf = (heading) => shipmentMeaning(new Phrase(heading));
const each = (table) =>
  Object.entries(table).flatMap(([key, headings]) => headings.split('|').map((heading) => [heading, key]));

test.each(
  each({
    id: 'PRO #|B/L No.|Sendungs-Nr.|Auftragsnummer|Lfd. Nr.|货票编号|运单号|訂單號|P/N|C/NO.|Pallet ID|N°|product_id',
    description: 'Description of Goods|Warenbezeichnung|Commodity|品名|货物名称',
    customer: 'Consignee Name|Empfaenger|EMPFÄNGER|客户名称',
    destination: 'Ship To|Consignee City|Entladeort|目的港',
    weightKg: 'G.W.(KGS)|GWT|Wt.|weightkg|Bruttogewicht|Gew. brutto/kg|Masse (t)|Quantity (MT)|LBS|毛重|重量/t',
    volumeM3: 'CBM|MEAS (CBM)|Cube (cu ft)|Vol. in m³|Rauminhalt|体积(立方米)|材積',
    loadingMetres: 'LDM|Lademeter|Linear Feet|Stellplätze',
    pieces: "CTNS|No. of Pkgs|# Pallets|Q'TY|Anzahl Colli|Stückzahl|件数/Packages|总箱数",
    dimensions: 'Carton Size (cm)|Maße (LxBxH) in cm|L*W*H|外箱尺寸',
    heightM: 'H (m)|Höhe in cm|Dimensions (in) Height|高',
    readyDate: 'Pickup Date|Abholdatum|发货日期',
    dueDate: 'Requested Delivery Date|Liefertermin|交期',
  }),
)('%s is %s', (heading, field) => {
  expect(meaningOf(heading)?.field).toBe(field);
});

test.each(
  'Tare weight|Chargeable Weight|Volume weight|Dim weight|Frachtpfl. Gewicht|体积重|Price/kg|kg/m3|Order date|Customer phone|Origin City|Package type|Cable length|Unit No.'.split(
    '|',
  ),
)('%s is not read', (heading) => {
  expect(meaningOf(heading)).toBeUndefined();
});

test.each(
  each({
    piece:
      'G.W./CTN|Unit weight|Weight each|Gewicht je Palette|Einzelgewicht|kg/Stk|单件毛重|每箱体积|Total weight per carton',
    line: 'Total G.W.|Gesamtgewicht|Weight per order|Ext. weight|总毛重',
    undefined: 'G.W. (kg)|Weight (unit: kg)|重量/t',
  }),
)('%s has the basis %s', (heading, basis) => {
  expect(String(meaningOf(heading).basis)).toBe(basis);
});

test.each(['PCS/CTN', 'Units per case', 'Stück pro Karton', '装箱数'])('%s counts no packages', (heading) => {
  expect(meaningOf(heading).variant).toBe('contents');
});

import { DANGEROUS_GOODS_CLASSES, DANGEROUS_GOODS_NOTICE, type DangerousGoodsClass } from '@loadwright/planning';
import { builder } from '../../graphql/builder.ts';

const Class = builder.objectRef<DangerousGoodsClass>('DangerousGoodsClass').implement({
  description: 'A class or division of dangerous goods, as a category.',
  fields: (t) => ({
    category: t.exposeString('category', { description: 'What its shipments have among their categories: `IMDG 3`.' }),
    name: t.exposeString('name', { description: 'What it covers.' }),
    incompatibleWith: t.exposeStringList('incompatibleWith', {
      description: 'The categories that it is kept from, which may include its own.',
    }),
  }),
});

const Table = builder.objectRef<DangerousGoodsClass[]>('DangerousGoodsTable').implement({
  description: 'Incompatible categories to start from. It does not make a plan comply with any regulation.',
  fields: (t) => ({
    notice: t.string({ description: 'To show wherever the table is offered.', resolve: () => DANGEROUS_GOODS_NOTICE }),
    classes: t.field({ type: [Class], description: 'In their usual order.', resolve: (classes) => classes }),
  }),
});

builder.queryField('dangerousGoodsTable', (t) =>
  t.field({
    type: Table,
    description: 'The same for everyone. A team takes its pairs over with `teamIncompatibleCategoriesUpdate`.',
    resolve: () => DANGEROUS_GOODS_CLASSES,
  }),
);

import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';

export const useStyles = makeStyles({
  tabs: { flexWrap: 'wrap' },
  list: { listStyle: 'none', margin: 0, padding: 0, minWidth: 0 },
  entry: {
    paddingBlock: tokens.spacingVerticalXS,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke3}`,
    overflowWrap: 'anywhere',
    ':last-child': { borderBottom: 'none' },
  },
  pair: {
    display: 'flex',
    justifyContent: 'space-between',
    alignItems: 'baseline',
    flexWrap: 'wrap',
    columnGap: tokens.spacingHorizontalM,
  },
  nested: {
    paddingLeft: tokens.spacingHorizontalS,
    borderLeft: `${tokens.strokeWidthThick} solid ${tokens.colorNeutralStroke2}`,
  },
  aside: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, overflowWrap: 'anywhere' },
  figure: { fontWeight: tokens.fontWeightSemibold, overflowWrap: 'anywhere' },
  head: { outline: 'none' },
  value: { ...typographyStyles.title3, overflowWrap: 'anywhere' },
  subheading: { ...typographyStyles.body1Strong, margin: 0, overflowWrap: 'anywhere' },
  summary: { cursor: 'pointer', paddingBlock: tokens.spacingVerticalXXS },
  code: {
    display: 'block',
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    backgroundColor: tokens.colorNeutralBackground3,
    borderRadius: tokens.borderRadiusMedium,
    padding: tokens.spacingHorizontalXS,
    overflowWrap: 'anywhere',
  },
});

import type { Surface } from '../../../input/surface.js';
import { useContentStyles } from '../../shared/content-styles.js';
import { defineLayer, type Layer } from '../render-state.js';

/** Brings `contentStyles` to the cards. A new `screen` may mean that they have moved to another shadow root. */
export const cardContentStyles = ({ floating }: Surface): Layer =>
  defineLayer(['config', 'screen'], ({ config: { renderDetails, renderTooltip, contentStyles } }) =>
    useContentStyles(
      floating.getRootNode() as ShadowRoot,
      renderDetails || renderTooltip ? contentStyles : undefined,
    ),
  );

/**
 * The web search engine: front nodes that route queries, a partitioned result cache, and a
 * partitioned index. It is used through scenarios ({@code model: search}); no class here is API.
 */
package org.stridesim.wse;
